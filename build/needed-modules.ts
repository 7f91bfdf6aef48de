// Which of the modules a program can come to load, on the display that a setup describes.
import { readModuleGraph } from "./built-modules";
import { choicesOf, factsOf, holds } from "./facts";
import type { Facts } from "./facts";
import type { Setup } from "../config/setup";

const MAIN = "CharLCD";
const CORE = "CharLCD-core";
const INPUT = "CharLCD-input";
/** The drop-in chooses its own bus, whatever the config says. */
const DROP_IN: Facts[] = [{ bus: "parallel" }, { bus: "i2c", backpack: "common" }];

/** The public modules that some code names, and with the one for keys those of its kinds that the code calls or quotes. */
export function modulesNamedIn(code: string): string[] {
  const graph = readModuleGraph();
  const named = Object.keys(graph).filter((name) => graph[name].public && name.includes("-") && code.includes(name));
  const isCalled = (kind: string): boolean => kind !== CORE && new RegExp(`[."']${kind.split("-")[1]}\\b`).test(code);
  return named.includes(INPUT) ? [...named, ...graph[INPUT].uses.filter(isCalled)] : named;
}

/** `code` is the program's; without it, the modules are those for the console. */
export function neededModules(setup: Setup, requires: string[], code?: string): Set<string> {
  const graph = readModuleGraph();
  const setups = [factsOf(setup, code), ...(requires.includes("HD44780") ? DROP_IN : [])];
  const canChoose = requires.includes(MAIN) ? choicesOf(code ?? "") : () => false;
  const isPossible = (name: string): boolean =>
    [graph[name].when ?? {}].flat().some((when) => canChoose(when) || setups.some((facts) => holds(when, facts)));
  const needed = new Set([MAIN, ...requires.filter((name) => Object.hasOwn(graph, name))]);
  // Where the kinds of input are named, the others stay out.
  const isSettled = (name: string): boolean =>
    name === INPUT && graph[INPUT].uses.some((kind) => kind !== CORE && requires.includes(kind));
  // The set grows as it is walked.
  for (const name of needed)
    if (!isSettled(name)) for (const used of graph[name].uses.filter(isPossible)) needed.add(used);
  return needed;
}
