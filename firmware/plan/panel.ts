// From the options to a panel's shape and timing.
import { DDRAM_SIZE, LINE_LENGTH } from "../controller/instructions";
import { variants } from "../controller/variants/variants";
import { slowestTiming } from "../data/timing";
import { refuse, wholeNumber } from "../support/checks";
import { optional } from "../support/optional";
import { chosen } from "./choices";
import { products } from "./products";
import type { I2cOptions, RomName } from "../api";
import type { BusKind, Variant } from "../controller/variant";
import type { Plan } from "../data/plan";
import type { Product } from "./products";

/** The options, with what a product's name implies. */
export type Resolved = I2cOptions & Partial<Product> & { panel: string };

/** Columns, rows, tcycE (ns), the longer of instruction and data time (us), Clear (us). */
type Sheet = [number, number, number?, number?, number?];

export const NATIVE_I2C_PANEL = "RW1063-16x2";
const SPLIT_PANEL = "16x1-split";
/** Halfway between the two supplies that the makers give settings for. */
const LOW_SUPPLY = 4.2;

const SHEETS: Record<string, Sheet> = {
  MC42005B6W: [20, 4, 1200, 43, 1530],
  MGD2004B: [20, 4, 500, 46, 1640],
  MC41605A12W: [16, 4, 500, 18.5, 760],
  NC2004A: [20, 4, 500, 43, 1530],
  "RW1063-16x2": [16, 2, 500, 18.5, 760],
  "16x1-split": [16, 1],
};

/** For each ROM, a pattern for a byte that it does not show as ASCII. Each range costs time for every character. */
export const FOREIGN = optional<Record<RomName, string>>("part", {
  A00: "[^\\]-} -\\[]",
  A02: "[^ -~]",
  western: "[^ -~]",
  cyrillic: "[^\\]-z -\\[]",
  kana: "[^\\]-} -\\[]",
});

function sizeIn(name: string): Sheet | null {
  const size = /^(\d+)x(\d)$/.exec(name);
  return size && [+size[1], +size[2]];
}

export function resolved(given: I2cOptions): Resolved {
  if (typeof given != "object") refuse("options", "an object", given);
  const name = given.panel == null ? "16x2" : "" + given.panel;
  const sheets = Object.keys(SHEETS);
  const product =
    !sizeIn(name) &&
    !sheets.includes(name) &&
    chosen("panel", products, name, sheets.join(", ") + ", a size such as 20x4");
  const options = Object.assign({}, product || {}) as Record<string, unknown>;
  Object.keys(given).forEach((key) => (options[key] = given[key as keyof I2cOptions] ?? options[key]));
  options.panel = product ? product.panel : name;
  if (product && options.controller != product.controller)
    refuse("controller", product.controller + " on panel " + name, options.controller);
  return options as unknown as Resolved;
}

export function variantOf(options: Resolved): Variant | undefined {
  return options.controller == null ? undefined : chosen("controller", variants, options.controller);
}

function numberOption(name: string, value: number | undefined, usual: number, min: number, max: number): number {
  if (value == null) return usual;
  if (!(value >= min && value <= max)) refuse(name, "from " + min + " to " + max, value);
  return value;
}

function withVariant(plan: Plan, options: Resolved, variant: Variant, reachedBy: BusKind): void {
  const on = " on the " + options.controller;
  const busKinds = options.busKinds || variant.busKinds;
  const romNames = variant.romNames;
  const widest = variant.widths[plan.rows - 1];
  if (!busKinds.includes(reachedBy)) refuse("the bus", busKinds.join(" or ") + on, reachedBy);
  if (!widest) refuse("rows", "a number that exists" + on, plan.rows);
  if (plan.cols > widest) refuse("cols", "at most " + widest + on, plan.cols);
  if (romNames && !romNames.includes(plan.romName)) refuse("rom", romNames.join(" or ") + on, plan.romName);
  if (variant.needsSupply && options.vdd == null) refuse("vdd", "given" + on + ", as 3.3 or 5", "left out");
  if (plan.rows > 2 && variant.rowMap) plan.starts = [0, 1, 2, 3].map((row) => row * variant.rowMap![0]);
  plan.controller = options.controller;
  plan.settings = { height: plan.rows, lowSupply: options.vdd! < LOW_SUPPLY, level: 0.5, preset: options.preset };
}

const forVariants = optional("part", { controller: withVariant });

/** `reachedBy` is the controller's own bus, which behind a backpack is the parallel one. */
export function planPanel(options: Resolved, reachedBy: BusKind): Plan {
  const name = options.panel;
  const variant = variantOf(options);
  const sheet = sizeIn(name) || SHEETS[name];
  if (variant && !sizeIn(name)) refuse("panel", "a size such as 16x2, with a controller", name);
  const cols = wholeNumber("cols of panel " + name, options.cols ?? sheet[0], 1, 40);
  const rows = options.rows ?? sheet[1];
  if (!variant && ![1, 2, 4].includes(rows)) refuse("rows of panel " + name, "1, 2 or 4", rows);
  const times = variant ? variant.busyTimes : sheet.slice(3);
  const timing = slowestTiming(numberOption("slow", options.slow, 1, 1, 100), sheet[2], times[0], times[1]);
  // The one sheet that covers a 3 V supply doubles the E cycle there.
  if (numberOption("vdd", options.vdd, 5, 2.7, 5.5) < 4.5) timing.enableCycle = Math.max(timing.enableCycle, 1e-6);
  const romName = options.rom ?? (variant && variant.romNames ? variant.romNames[0] : "A00");
  const dual = cols * rows > DDRAM_SIZE;
  const plan = {
    cols,
    rows,
    timing,
    // A four-row panel folds two lines of DDRAM: row 2 continues row 0.
    starts: dual ? [0, 40, 80, 120] : [0, LINE_LENGTH, cols, LINE_LENGTH + cols].slice(0, rows),
    dual,
    halved: name == SPLIT_PANEL,
    romName,
    foreign: chosen("rom", FOREIGN, romName),
    heal: wholeNumber("heal", options.heal ?? 0, 0, 864e5) || undefined,
  } as Plan;
  if (variant) forVariants.controller(plan, options, variant, reachedBy);
  return plan;
}
