// Which of the modules a program can come to load, on the display that a setup describes.
import { backpackName, canRead, findBackpack } from "../config/backpacks";
import { controllerCount, findPanel } from "../config/panels";
import { readModuleGraph } from "./built-modules";
import type { Condition } from "./built-modules";
import type { Setup } from "../config/setup";

type Facts = Record<string, unknown>;

const MAIN = "CharLCD";
const CORE = "CharLCD-core";
const INPUT = "CharLCD-input";
/** The drop-in chooses its own bus, whatever the config says. */
const DROP_IN: Facts[] = [{ bus: "parallel" }, { bus: "i2c", backpack: "common" }];

/** What the conditions in firmware/modules.json ask about: the config's keys with their defaults, and a few more. */
function factsOf({ options, wiring }: Setup): Facts {
  const panel = findPanel(options);
  const i2c = wiring.bus === "i2c";
  const behindBackpack =
    wiring.bus === "i2c" ? !panel.nativeI2c && wiring : wiring.bus === "spi" && wiring.latch && wiring;
  const readsPorts = behindBackpack && canRead(findBackpack(behindBackpack, controllerCount(panel) > 1));
  return {
    ...options,
    ...wiring,
    rom: options.rom ?? "A00",
    backpack: Boolean(behindBackpack),
    expander: behindBackpack && backpackName(behindBackpack),
    readsPorts,
    readable: readsPorts || (wiring.bus === "parallel" && wiring.rw),
    eightBit: wiring.bus === "parallel" && wiring.data.length > 4,
    nativeI2c: i2c && panel.nativeI2c,
    spread: panel.split || controllerCount(panel) > 1,
  };
}

function holds(condition: Condition, facts: Facts): boolean {
  return Object.entries(condition).every(([key, allowed]) =>
    allowed === true ? Boolean(facts[key]) : [allowed].flat().some((value) => value === facts[key]),
  );
}

/** The module for keys with those of its kinds that some code names, or nothing if it names none. */
export function inputModules(code: string): string[] {
  const isNamed = (kind: string): boolean => kind !== CORE && new RegExp(`\\.${kind.split("-")[1]}\\b`).test(code);
  const kinds = readModuleGraph()[INPUT].uses.filter(isNamed);
  return kinds.length ? [INPUT, ...kinds] : [];
}

export function neededModules(setup: Setup, requires: string[]): Set<string> {
  const graph = readModuleGraph();
  const setups = [factsOf(setup), ...(requires.includes("HD44780") ? DROP_IN : [])];
  // A program that connects by itself may choose any bus and any ROM.
  const isPossible = (name: string): boolean =>
    requires.includes(MAIN) || setups.some((facts) => holds(graph[name].when ?? {}, facts));
  const needed = new Set([MAIN, ...requires.filter((name) => Object.hasOwn(graph, name))]);
  // Where the kinds of input are named, the others stay out.
  const isSettled = (name: string): boolean =>
    name === INPUT && graph[INPUT].uses.some((kind) => kind !== CORE && requires.includes(kind));
  // The set grows as it is walked.
  for (const name of needed)
    if (!isSettled(name)) for (const used of graph[name].uses.filter(isPossible)) needed.add(used);
  return needed;
}
