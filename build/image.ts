// What goes into a board's Storage for a setup and a program.
import { connectCode } from "../config/connect-code";
import { findPanel, controllerCount } from "../config/panels";
import { readBuiltModules } from "./built-modules";
import { BUILT_IN_LIBRARIES } from "./espruino-globals";
import { minifyProgram } from "./program";
import type { Program } from "./program";
import type { Setup } from "../config/setup";

/** Espruino runs this file at power-up, and on `load()`. */
export const BOOT_FILE = ".bootcde";
const BOOT_MARK = "// Written by charlcd\n";

export interface Image {
  /** By Storage name, with the boot code last. */
  files: Map<string, string>;
  /** The modules that are not needed. */
  others: Map<string, string>;
}

/** Whether a Storage file that starts with `head` is one that a flash wrote, whole or not. */
export function isOurs(name: string, head: string): boolean {
  if (name === BOOT_FILE) return head.startsWith(BOOT_MARK);
  return name.startsWith("CharLCD") || head.includes('require("CharLCD-');
}

/** Whether the configured display can ever load a module, for those where that depends on the setup. */
function setupNeeds({ options, wiring }: Setup): Record<string, boolean> {
  const panel = findPanel(options);
  const i2c = wiring.bus === "i2c";
  return {
    pulse: wiring.bus === "parallel",
    rw: wiring.bus === "parallel" && wiring.rw !== undefined,
    spi: wiring.bus === "spi",
    i2c,
    probe: i2c,
    rw1063: i2c && panel.nativeI2c,
    backpack: i2c && !panel.nativeI2c,
    layout: panel.split || controllerCount(panel) > 1,
    ...Object.fromEntries(["A00", "A02", "western", "cyrillic"].map((rom) => [rom, rom === (options.rom ?? "A00")])),
  };
}

/** The modules that the configured display can need, and those that code which `requires` these names can. */
export function moduleImage(setup: Setup, requires: string[]): Image {
  const bySetup = setupNeeds(setup);
  const isNeeded = (name: string): boolean => {
    const part = name.replace("CharLCD-", "");
    if (name === "HD44780" || part === "widgets") return requires.includes(name);
    // A program that connects by itself may choose any bus and any ROM.
    if (requires.includes("CharLCD")) return true;
    return (
      (bySetup[part] ?? true) || (requires.includes("HD44780") && ["pulse", "i2c", "probe", "backpack"].includes(part))
    );
  };
  const modules = [...readBuiltModules()];
  return {
    files: new Map(modules.filter(([name]) => isNeeded(name))),
    others: new Map(modules.filter(([name]) => !isNeeded(name))),
  };
}

/** The modules that a program requires and that are neither ours nor Espruino's. */
export function foreignRequires(program: Program): string[] {
  const ours = readBuiltModules();
  return program.requires.filter((name) => !ours.has(name) && !BUILT_IN_LIBRARIES.has(name));
}

export async function programImage(setup: Setup, program: Program): Promise<Image> {
  const image = moduleImage(setup, program.requires);
  const connect = program.usesLcd ? `var lcd=${connectCode(setup)};\n` : "";
  image.files.set(BOOT_FILE, `${BOOT_MARK}${connect}${await minifyProgram(program)}\n`);
  return image;
}
