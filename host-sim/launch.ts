// Prepares a simulation, and starts a program on it: for tests and for `charlcd sim` alike.
import { MAIN } from "../build/driver/library";
import { BOOT_FILE, programImage } from "../build/image";
import { throughRewrite } from "../build/places";
import { compileProgram, seenThrough } from "../build/program";
import { refuseIfTooLarge } from "../build/room";
import { loadSetupFile } from "../config/setup-file";
import { expandTokens } from "./board/pretokenised";
import { leftOutAdvice, noteMissingLetters } from "./left-out";
import { lendToTestOnly } from "./lending";
import { ProgramError, blaming } from "./program-runner";
import { taskNames } from "./task-names";
import type { Simulation } from "./simulation";
import type { Image } from "../build/image";
import type { Program } from "../build/program";

export type Prepare = (simulation: Simulation) => unknown;

/** A program with its image, and so with places in the boot file as the simulator reads it. */
export type Flashed = Program & Image;

/** Runs the setup, which is the config's unless one is given, and then builds the program for the stand-ins that there are. */
export async function prepare(simulation: Simulation, file: string, setup?: Prepare): Promise<Flashed> {
  const { setupFile } = simulation.setup;
  const loaded = !setup && setupFile ? loadSetupFile<Simulation>(setupFile) : undefined;
  simulation.preparing = true;
  await (setup ?? loaded?.run)?.(simulation);
  simulation.preparing = false;
  const program = await compileProgram(file, [...simulation.board.standIns.keys()]);
  const image = programImage(simulation.setup, program);
  const { storage } = simulation.board;
  storage.files.delete(BOOT_FILE);
  refuseIfTooLarge(simulation.setup, program, image, storage.capacity, storage.used);
  const boot = image.files.get(BOOT_FILE)!;
  const places = seenThrough(image, throughRewrite(boot, expandTokens(boot)));
  return { ...program, ...image, ...places, inputs: [...program.inputs, ...(loaded?.inputs ?? [])] };
}

function notesOn(message: string, { wiringAdvice }: Simulation, { needs }: Image): string[] {
  const lacksKeys = /\bkeys"? is not defined/.test(message);
  return [
    wiringAdvice.text,
    lacksKeys && 'a program gets `keys` from "input" in espruino.config.js',
    leftOutAdvice(message, needs),
  ].flatMap((note) => note || []);
}

/** Stores the image, and runs its boot code. From here on, what it throws names the user's line. */
export function launch(simulation: Simulation, program: Flashed): void {
  const { board } = simulation;
  simulation.guard = (task) => {
    try {
      blaming(program, task);
    } catch (error) {
      if (error instanceof ProgramError)
        for (const note of notesOn(error.message, simulation, program)) error.message += `\nnote: ${note}`;
      throw error;
    }
  };
  board.ledger.namers.set(BOOT_FILE, ({ line, column }) => program.locate(line, column));
  board.ledger.namers.set(MAIN, taskNames(program.needs, program.files.get(MAIN) ?? ""));
  lendToTestOnly(board);
  noteMissingLetters(simulation, program);
  // A setup may have borrowed modules, or connected.
  board.modules.clear();
  for (const [name, contents] of program.files) board.storage.files.set(name, contents);
  simulation.guard(() => board.start(program.files.get(BOOT_FILE)!, BOOT_FILE));
}
