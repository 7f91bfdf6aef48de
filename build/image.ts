// What goes into a board's Storage for a setup and a program.
import { connectCode } from "../config/connect-code";
import { hasPlate, keysCode } from "../config/keys-code";
import { readBuiltModules } from "./built-modules";
import { BUILT_IN_LIBRARIES } from "./espruino-globals";
import { FIRMWARE_CHECK } from "./firmware-check";
import { usbGuard } from "./late-usb";
import { modulesNamedIn, neededModules } from "./needed-modules";
import { minifyProgram } from "./program";
import { sealed } from "./seal";
import { pretokenise } from "./tokens";
import type { Program } from "./program";
import type { Setup } from "../config/setup";

/** Espruino runs this file at power-up, and on `load()`. */
export const BOOT_FILE = ".bootcde";

/** The firmware that an image is packed for unless the board says otherwise: 2v29. */
const NEWEST_VERSION = 229;

export interface Image {
  /** By Storage name, with the boot code last. */
  files: Map<string, string>;
  /** The modules that are not needed. */
  others: Map<string, string>;
}

/** The modules that the configured display can need, and those that code which `requires` these names can. */
export function moduleImage(setup: Setup, requires: string[], version = NEWEST_VERSION, code?: string): Image {
  const needed = neededModules(setup, requires, code);
  const modules = [...readBuiltModules()].map(
    ([name, text]) => [name, sealed(pretokenise(text.replace(FIRMWARE_CHECK, ""), version))] as const,
  );
  return {
    files: new Map(modules.filter(([name]) => needed.has(name))),
    others: new Map(modules.filter(([name]) => !needed.has(name))),
  };
}

/** The modules that a program requires and that are neither ours nor Espruino's. */
export function foreignRequires(program: Program): string[] {
  const ours = readBuiltModules();
  return program.requires.filter((name) => !ours.has(name) && !BUILT_IN_LIBRARIES.has(name));
}

export async function programImage(setup: Setup, program: Program, version?: number): Promise<Image> {
  const input = program.usesKeys ? keysCode(setup) : undefined;
  const byHand = program.requires.includes("CharLCD-input") ? program.code : "";
  const image = moduleImage(
    setup,
    [...program.requires, ...modulesNamedIn(`${input} ${byHand}`)],
    version,
    program.code,
  );
  const connect = program.usesLcd || (input && hasPlate(setup)) ? `var lcd=${connectCode(setup)};\n` : "";
  const keys = input ? `var keys=${input};\n` : "";
  const [before, after] = usbGuard(setup.board);
  image.files.set(BOOT_FILE, sealed(`${before}${connect}${keys}${await minifyProgram(program)}\n${after}`));
  return image;
}
