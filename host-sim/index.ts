// espruino-charlcd/sim: the simulator, for tests.
import { compileProgram } from "../build/program";
import { loadSetup } from "../config/load";
import { resolveSetup } from "../config/validate";
import { blaming, startProgram } from "./program-runner";
import { resources } from "./resources";
import { Simulation } from "./simulation";
import type { Conditions } from "./simulation";
import type { Config, Setup } from "../config/setup";
import type { Lcd } from "../firmware/api";

export { ProgramError } from "./program-runner";
export type { Conditions, Config, Lcd, Simulation };
export type { Faults } from "./display/faults";
export type { Cell, Glass } from "./display/glass";
export type { Operation, Violation } from "./display/journal";

/** The keys of espruino.config.js, and the conditions to run under. */
export type SimulationOptions = Config & Conditions;

function create(options: SimulationOptions, resolve: (config: Config) => Setup): Simulation {
  const { speed, clockRate, coarseClock, jitter, seed, oscillator, damage, beside, ...config } = options;
  const clock = { speed, clockRate, jitter, seed, ...(coarseClock === undefined ? {} : { coarseClock }) };
  return new Simulation(resolve(config), { ...clock, oscillator, damage, beside }, resources());
}

/** A board and a display, wired and powered, with nothing run yet. */
export function createSimulation(options: SimulationOptions = {}): Simulation {
  return create(options, resolveSetup);
}

/** `createSimulation`, with the display connected as `lcd`. */
export function simulate(options: SimulationOptions = {}): Simulation & { lcd: Lcd } {
  const simulation = createSimulation(options);
  return Object.assign(simulation, { lcd: simulation.connect() });
}

/** Compiles a program and starts it, as `charlcd sim` does. The options override the working folder's config. */
export async function simulateProgram(file: string, options: SimulationOptions = {}): Promise<Simulation> {
  const simulation = create(options, loadSetup);
  const program = await compileProgram(file);
  startProgram(simulation, program);
  return Object.assign(simulation, {
    advance: (milliseconds: number) => blaming(program, () => simulation.board.advance(milliseconds)),
  });
}
