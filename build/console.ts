// The drivers of `repl`, `doctor` and `bench`. They have names of their own, so that a stored program never notices them.
import { planOf } from "../config/buses";
import { MAIN, exportsOf } from "./driver/library";
import { packedDriver } from "./image";
import { configuredParts, needsOf } from "./needs/needs";
import { planCode } from "./open-code";
import { keyOf } from "./stubs";
import type { Setup } from "../config/setup";

export interface ConsoleModule {
  name: string;
  code: string;
}

export const CONSOLE_FILE = "CharLCD-repl";
export const BENCH_FILE = `${CONSOLE_FILE}-bench`;

const OPEN = `require("${MAIN}").open;`;

/** `uses` is code that names what the module must have. */
function linked(name: string, setup: Setup, uses: string, version: number): ConsoleModule {
  return { name, code: packedDriver({ ...needsOf(setup, uses), spare: true }, version) };
}

const wholeOf = (module: string): string =>
  exportsOf(module)
    .map((name) => `require("${module}").${name};`)
    .join("");

/** The config's display, with every method and the whole font. */
export function consoleDriver(setup: Setup, version: number): ConsoleModule {
  return linked(CONSOLE_FILE, { ...setup, lean: false, include: ["reconnect"] }, OPEN, version);
}

/** The same for a display that a lean image has opened, and so with no bus. */
export function completingDriver(setup: Setup, version: number): ConsoleModule {
  const whole = { ...setup, lean: false, include: configuredParts(setup) };
  return linked(CONSOLE_FILE, whole, completingCode(setup, MAIN), version);
}

/** Gives a lean image's `lcd` what that has. */
export function completingCode(setup: Setup, file = CONSOLE_FILE): string {
  const reads = planOf(setup).ports?.[0].rwBit ? `,require("${file}").completeReads(lcd,${planCode(setup)})` : "";
  return `[require("${file}").complete(lcd)${reads}]`;
}

/** All of one of the modules that a program can require. */
export function consoleModule(setup: Setup, module: string, version: number): ConsoleModule {
  return linked(`${CONSOLE_FILE}-${keyOf(module)}`, { ...setup, lean: false }, wholeOf(module), version);
}

/** Just enough to show ASCII. */
export function patternDriver(setup: Setup, version: number): ConsoleModule {
  return linked(`${CONSOLE_FILE}-pattern`, { ...setup, lean: true, include: ["show"] }, OPEN, version);
}

/** The display as a program would get it, and with `dropIn`, the module HD44780 too. */
export function benchDriver(setup: Setup, dropIn: boolean, version: number): ConsoleModule {
  const include = ["show", "setCursor", "print", "°"];
  return linked(BENCH_FILE, { ...setup, include }, OPEN + (dropIn ? wholeOf("HD44780") : ""), version);
}
