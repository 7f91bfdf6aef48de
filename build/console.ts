// The driver for `repl`, `doctor` and `bench`. It has files of its own, so that a stored program never notices them.
import { MAIN, exportsOf } from "./driver/library";
import { packedDriver } from "./image";
import { needsOf } from "./needs/needs";
import { keyOf } from "./stubs";
import type { Setup } from "../config/setup";

/** It has the config's display, with every method and the whole font. */
export const CONSOLE_FILE = "CharLCD-repl";

export function consoleDriver(setup: Setup, version?: number): Map<string, string> {
  const needs = needsOf(
    { ...setup, lean: false, include: ["reconnect"] },
    `require("${MAIN}").open;require("${MAIN}").complete`,
  );
  return new Map([[CONSOLE_FILE, packedDriver(needs, version)]]);
}

/** The file from which the console gets a module. */
export const consoleFileFor = (module: string): string => `${CONSOLE_FILE}-${keyOf(module)}`;

/** That file, with all of the module. */
export function consoleModule(setup: Setup, module: string, version?: number): Map<string, string> {
  const code = exportsOf(module).map((name) => `require("${module}").${name};`);
  return new Map([[consoleFileFor(module), packedDriver(needsOf({ ...setup, lean: false }, code.join("")), version)]]);
}
