// What the conditions in firmware/modules.json ask about: the config's keys with their defaults, and a few more.
import { backpackName, canRead, findBackpack } from "../config/backpacks";
import { CONTROLLERS } from "../config/controllers";
import { PANEL_NAMES, controllerCount, findPanel, romOf } from "../config/panels";
import { PRODUCTS } from "../config/products";
import type { Condition } from "./built-modules";
import type { Config, Setup } from "../config/setup";

/** A list stands for each of its values. */
export type Facts = Record<string, unknown>;

/** What a program that connects by itself may choose without naming it. All parts together would not fit a Pico. */
const COMMON_HARDWARE: Facts = {
  bus: ["parallel", "i2c", "spi"],
  backpack: true,
  rom: ["A00", "A02", "western", "cyrillic"],
  backlight: true,
  eightBit: true,
  heal: true,
  nativeI2c: true,
  pinMaps: true,
  readable: true,
  readsPorts: true,
  rw: true,
  spread: true,
};

function panelFacts(options: Config): Facts {
  const { variant, lamps } = findPanel(options);
  return {
    rom: romOf(options),
    controller: variant?.name,
    ownRows: variant?.ownRows,
    ...(lamps && { backlightChip: lamps.map(({ chip }) => chip) }),
  };
}

/** `code` is the program's. Without it the facts are those of the console, where anything may be tried. */
export function factsOf({ options, wiring }: Setup, code?: string): Facts {
  const panel = findPanel(options);
  const dual = controllerCount(panel) > 1;
  const i2c = wiring.bus === "i2c";
  const behindBackpack =
    wiring.bus === "i2c" ? !panel.nativeI2c && wiring : wiring.bus === "spi" && wiring.latch && wiring;
  const isCommonBackpack = i2c && !dual && wiring.backpack === undefined && wiring.rw === undefined;
  const mayRead = code === undefined || /\bread\b/.test(code) || (i2c && wiring.rw);
  const readsPorts = mayRead && behindBackpack && canRead(findBackpack(behindBackpack, dual));
  return {
    ...panelFacts(options),
    ...options,
    ...wiring,
    backpack: Boolean(behindBackpack),
    expander: behindBackpack && backpackName(behindBackpack),
    pinMaps: behindBackpack && (!isCommonBackpack || code === undefined),
    readsPorts,
    readable: readsPorts || (wiring.bus === "parallel" && wiring.rw),
    eightBit: wiring.bus === "parallel" && wiring.data.length > 4,
    nativeI2c: i2c && panel.nativeI2c,
    spread: panel.split || dual,
  };
}

function allows(allowed: Condition[string], fact: unknown): boolean {
  return allowed === true ? Boolean(fact) : [fact].flat().some((value) => [allowed].flat().includes(value as string));
}

export function holds(condition: Condition, facts: Facts): boolean {
  return Object.entries(condition).every(([key, allowed]) => allows(allowed, facts[key]));
}

/** A test of whether code that connects by itself can meet a condition, going by the strings and the keys in it. */
export function choicesOf(code: string): (condition: Condition) => boolean {
  const hasString = (text: string): boolean => code.includes(`"${text}"`) || code.includes(`'${text}'`);
  const hasKey = (key: string): boolean => new RegExp(`\\b${key}["']?\\s*:|\\.${key}\\s*=[^=]`).test(code);
  const panels = [...code.matchAll(/\bpanel["']?\s*:\s*["']([^"']*)/g)].map(([, name]) => name);
  const possible: Facts[] = [
    COMMON_HARDWARE,
    ...Object.keys(PRODUCTS)
      .filter(hasString)
      .map((panel) => panelFacts({ panel })),
    ...CONTROLLERS.filter(({ name }) => hasString(name)).map(({ name }) => panelFacts({ controller: name })),
    // It takes the list of products to refuse a name that is none.
    { controller: panels.some((name) => !PANEL_NAMES.includes(name) && !/^\d+x\d$/.test(name)) },
  ];
  return (condition) =>
    Object.entries(condition).every(
      ([key, allowed]) =>
        possible.some((facts) => allows(allowed, facts[key])) ||
        (allowed === true ? hasKey(key) : [allowed].flat().some(hasString)),
    );
}
