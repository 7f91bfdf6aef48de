// espruino-charlcd/sim: the simulator, for tests.
import { resolveSetup } from "../config/validate";
import { resources } from "./resources";
import { Simulation } from "./simulation";
import type { Prepare } from "./launch";
import type { Conditions } from "./simulation";
import type { Config, Setup } from "../config/setup";
import type { Keys, Lcd } from "../firmware/api";

export { ProgramError } from "./program-runner";
export type { Conditions, Config, Keys, Lcd, Simulation };
export type { SerialLine } from "./board/serial-line";
export type { PowerCut } from "./board/storage";
export type { Bme280 } from "./devices/bme280";
export type { TaskUsage, Usage } from "./cost/ledger";
export type { Ds18b20 } from "./devices/ds18b20";
export type { Ds3231 } from "./devices/ds3231";
export type { I2cChip } from "./devices/i2c-device";
export type { SpiChip } from "./devices/spi-device";
export type { Faults } from "./display/faults";
export type { Cell, Glass, ShownGlyph } from "./display/glass";
export type { Operation, Violation } from "./display/journal";
export type { MqttBroker } from "./network/mqtt-broker";
export type { AccessPoint } from "./network/network";
export type { HttpRequest, WebPage } from "./network/web-server";

export interface Preparations {
  /** Files that are already in Storage: text, bytes, or anything else as JSON. */
  storage?: Record<string, unknown>;
  /** Stand-ins by module name: what `require` is to give, or the module's code. */
  modules?: Record<string, unknown>;
  /** Is given the simulation before anything runs. For `simulateProgram` it may be async, or the name of a file. */
  setup?: Prepare | string;
}

/** The keys of espruino.config.js, the conditions to run under, and what to prepare. */
export type SimulationOptions = Omit<Config, "setup"> & Conditions & Preparations;

function create(options: SimulationOptions, resolve: (config: Config) => Setup): Simulation {
  const { speed, instantCode, clockRate, coarseClock, jitter, seed, ...others } = options;
  const { oscillator, damage, beside, storage, modules, setup, ...rest } = others;
  const config = { ...rest, setup: typeof setup === "function" ? undefined : setup };
  const clock = { speed, instantCode, clockRate, jitter, seed, ...(coarseClock === undefined ? {} : { coarseClock }) };
  const simulation = new Simulation(resolve(config), { ...clock, oscillator, damage, beside }, resources());
  for (const [name, contents] of Object.entries(storage ?? {})) simulation.store(name, contents);
  for (const [name, exports] of Object.entries(modules ?? {})) simulation.standIn(name, exports);
  return simulation;
}

/** A board and a display, wired and powered, with nothing run yet. */
export function createSimulation(options: SimulationOptions = {}): Simulation {
  const simulation = create(options, resolveSetup);
  if (typeof options.setup === "function") options.setup(simulation);
  return simulation;
}

/** `createSimulation`, with the display connected as `lcd`. */
export function simulate(options: SimulationOptions = {}): Simulation & { lcd: Lcd } {
  const simulation = createSimulation(options);
  return Object.assign(simulation, { lcd: simulation.connect() });
}

/** Compiles a program and starts it, as `charlcd sim` does. The options override the working folder's config. */
export async function simulateProgram(file: string, options: SimulationOptions = {}): Promise<Simulation> {
  /* eslint-disable @typescript-eslint/no-require-imports -- these bring in the compilers, which only a program needs */
  const { loadSetup } = require("../config/load") as typeof import("../config/load");
  const { launch, prepare } = require("./launch") as typeof import("./launch");
  /* eslint-enable @typescript-eslint/no-require-imports */
  const simulation = create(options, loadSetup);
  launch(simulation, await prepare(simulation, file, typeof options.setup === "function" ? options.setup : undefined));
  return simulation;
}
