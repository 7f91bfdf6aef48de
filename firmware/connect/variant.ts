// Works out what a product's name or the `controller` option implies, and refuses what that part lacks.
import { adapt } from "../controller/adapt";
import { sheetFor, sheets } from "../data/panels";
import { products } from "../data/products";
import { refuse } from "../support/checks";
import { unload } from "../support/unload";
import type { BusKind, Settings, Variant } from "../controller/variant";
import type { Sheet } from "../data/panels";
import type { Resolved } from "./resolved";

/** Halfway between the two supplies that the makers give settings for. */
const LOW_SUPPLY = 4.2;

function withProduct(given: Resolved): Resolved {
  const known = products();
  const names = Object.keys(known);
  const options: Resolved & Record<string, unknown> = { panel: "16x2" };
  Object.keys(given).forEach((key) => {
    if (given[key as keyof Resolved] != null) options[key] = given[key as keyof Resolved];
  });
  const name = "" + options.panel;
  if (names.includes(name)) {
    const product = known[name];
    if ((options.controller || product.controller) != product.controller)
      refuse("controller", product.controller + " on panel " + name, options.controller);
    return Object.assign({}, product, options, { panel: product.panel });
  }
  if (!sheetFor(name))
    refuse("panel", Object.keys(sheets()).concat(names).join(", ") + " or a size such as 20x4", name);
  if (!/^\d+x\d$/.test(name)) refuse("panel", "a size such as 16x2, with a controller", name);
  return options;
}

function checkFit(options: Resolved, variant: Variant, kind: BusKind, width: number, height: number): void {
  const on = " on the " + options.controller;
  const romNames = variant.romNames;
  if (!variant.busKinds.includes(kind)) refuse("the bus", variant.busKinds.join(" or ") + on, kind);
  if (!variant.widths[height - 1]) refuse("rows", "a number that exists" + on, height);
  if (width > variant.widths[height - 1]) refuse("cols", "at most " + variant.widths[height - 1] + on, width);
  if (romNames && !romNames.includes(options.rom!)) refuse("rom", romNames.join(" or ") + on, options.rom);
}

/** `wired` is the bus that the board speaks. */
export function withVariant(given: Resolved, wired?: BusKind): Resolved {
  const options = withProduct(given);
  const name = options.controller!;
  const controllers = partNames("controller");
  if (!controllers.includes(name)) refuse("controller", controllers.join(", "), name);
  const variant = loadPart("controller", name).variant;
  // A backpack has the chip's parallel bus behind it.
  const behindBackpack = options.backpack != null || (wired == "i2c" && !variant.ownAddresses);
  if (behindBackpack && !variant.busKinds.includes("parallel"))
    refuse("backpack", "left out on the " + name, options.backpack);
  const kind = behindBackpack ? "parallel" : wired || "parallel";
  const size = sheetFor(options.panel!) as Sheet;
  const width = options.cols == null ? size[0] : options.cols;
  const height = options.rows == null ? size[1] : options.rows;
  if (options.rom == null && variant.romNames) options.rom = variant.romNames[0] as Resolved["rom"];
  checkFit(options, variant, kind, width, height);

  if (variant.needsSupply && options.vdd == null) refuse("vdd", "given on the " + name + ", as 3.3 or 5", "left out");
  const settings = { height, lowSupply: options.vdd! < LOW_SUPPLY, level: 0.5, preset: options.preset } as Settings;
  options.sheet = [width, height, 0, variant.busyTimes[0], variant.busyTimes[1]];
  if (kind == "i2c") options.ownAddresses = variant.ownAddresses;
  options.fitChip = (chip) => adapt(variant, settings, chip);
  options.fitScreen = (screen) => {
    if (height > 2 && variant.rowMap) {
      screen.starts = [0, 1, 2, 3].map((row) => row * variant.rowMap![0]);
      screen.tiled = false;
    }
    unload("products");
  };
  return options;
}
