// Prepares a simulation, and starts a program on it: for tests and for `charlcd sim` alike.
import { compileProgram } from "../build/program";
import { loadSetupFile } from "../config/setup-file";
import { refuseMissingModules } from "./missing-modules";
import { ProgramError, blaming, startProgram } from "./program-runner";
import type { Simulation } from "./simulation";
import type { Program } from "../build/program";

export type Prepare = (simulation: Simulation) => unknown;

/** Runs the setup, which is the config's unless one is given, and then builds the program for the stand-ins that there are. */
export async function prepare(simulation: Simulation, file: string, setup?: Prepare): Promise<Program> {
  const { setupFile } = simulation.setup;
  const loaded = !setup && setupFile ? loadSetupFile<Simulation>(setupFile) : undefined;
  simulation.preparing = true;
  await (setup ?? loaded?.run)?.(simulation);
  simulation.preparing = false;
  const program = await compileProgram(file, [...simulation.board.standIns.keys()]);
  return { ...program, inputs: [...program.inputs, ...(loaded?.inputs ?? [])] };
}

/** Starts the program as the board's boot code. From here on, what it throws names the user's line. */
export function launch(simulation: Simulation, program: Program): void {
  simulation.guard = (task) => {
    try {
      blaming(program, task);
    } catch (error) {
      const advice = simulation.wiringAdvice.text;
      if (error instanceof ProgramError && advice) error.message += `\nnote: ${advice}`;
      if (error instanceof ProgramError && /\bkeys"? is not defined/.test(error.message))
        error.message += '\nnote: a program gets `keys` from "input" in espruino.config.js';
      throw error;
    }
  };
  refuseMissingModules(simulation, program);
  simulation.board.flashed = () => startProgram(simulation, program);
  simulation.board.storage.files.delete(".bootcde");
  simulation.guard(simulation.board.flashed);
}
