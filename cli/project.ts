// The config and the program that a command works on.
import path from "node:path";
import { checkInclude } from "../build/needs/needs";
import { PACKAGE_ROOT } from "../build/paths";
import { compileProgram } from "../build/program";
import { loadSetup } from "../config/load";
import { ratingWarnings } from "../config/ratings";
import { levelWarnings, pinWarnings } from "../config/warnings";
import type { Program } from "../build/program";
import type { Config, Setup } from "../config/setup";

const GREETING = path.join(PACKAGE_ROOT, "examples/hello.ts");

/** The flags that override the config. */
export type SetupFlags = Pick<Config, "board" | "port" | "panel" | "controller" | "rom" | "setup">;

export function setupFrom({ board, port, panel, controller, rom, setup }: SetupFlags): Setup {
  return loadSetup({ board, port, panel, controller, rom, setup }, process.cwd(), checkInclude);
}

export function warnAbout(setup: Setup): void {
  for (const warning of [...pinWarnings(setup), ...levelWarnings(setup), ...ratingWarnings(setup)])
    console.error(`warning: ${warning}`);
}

/** The file given, or the config's, or else a greeting. */
export function programFile(file: string | undefined, setup: Setup): string {
  return file ?? setup.program ?? GREETING;
}

export function programFrom(file: string | undefined, setup: Setup): Promise<Program> {
  return compileProgram(programFile(file, setup));
}
