import fs from "node:fs";
import { launch, prepare } from "../../host-sim/launch";
import { lettersAdvice } from "../../host-sim/left-out";
import { ProgramError, fromBytes } from "../../host-sim/program-runner";
import { resources } from "../../host-sim/resources";
import { Simulation } from "../../host-sim/simulation";
import { recordVcd } from "../../host-sim/vcd";
import { InputError } from "../../config/errors";
import { readKeys } from "../key-script";
import { programFile, setupFrom } from "../project";
import { report } from "../render/report";
import { describeUsage } from "../render/usage";
import { serve } from "../web/server";
import type { ReportFlags } from "../render/report";
import type { SessionFlags } from "../web/load";

export interface SimFlags extends SessionFlags, ReportFlags {
  /** Milliseconds. */
  for?: number;
  keys?: string;
  vcd?: string;
  usage?: boolean;
  web?: true | number;
}

const USUAL_RUN_MS = 1000;
const FLUSH_AT = 1 << 16;

/** Returns the function that finishes the file. */
function writeVcd(simulation: Simulation, file: string): () => void {
  const handle = fs.openSync(file, "w");
  let pending = "";
  const flush = (): void => {
    fs.writeSync(handle, pending);
    pending = "";
  };
  const end = recordVcd(simulation, (text) => (pending += text).length > FLUSH_AT && flush());
  return () => {
    end();
    flush();
    fs.closeSync(handle);
  };
}

export async function sim(file: string | undefined, flags: SimFlags): Promise<number> {
  if (flags.web !== undefined) {
    if (flags.json || flags.png || flags.vcd || flags.keys)
      throw new InputError("--web runs until it is stopped, so it cannot go with --json, --png, --vcd or --keys");
    return serve(file, flags, flags.web === true ? undefined : flags.web);
  }
  const setup = setupFrom(flags);
  const simulation = new Simulation(setup, { speed: flags.speed }, resources());
  simulation.board.onPrint = (line) => (flags.json ? console.error : console.log)(fromBytes(line));
  const program = await prepare(simulation, programFile(file, setup));
  const playKeys = flags.keys === undefined ? undefined : readKeys(simulation, flags.keys);
  const finishVcd = flags.vcd ? writeVcd(simulation, flags.vcd) : undefined;

  let failure: ProgramError | undefined;
  try {
    launch(simulation, program);
    const keysEnd = playKeys?.();
    simulation.advance(flags.for ?? keysEnd ?? USUAL_RUN_MS);
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
    failure = error;
  }
  finishVcd?.();

  const { usage, warnings } = simulation.board.ledger;
  const status = report(simulation.glass, flags, { usage, ...(failure && { error: failure.message }) });
  if (flags.usage && !flags.json) console.log(describeUsage(usage));
  const advice = lettersAdvice(simulation);
  if (advice) console.error(`warning: ${advice}`);
  if (failure) throw failure;
  for (const warning of warnings) console.error(`warning: ${warning}`);
  const { text, whereItIs } = simulation.wiringAdvice;
  if (text) console.error(`note: ${text}`);
  else if (simulation.faults.steps === 0)
    console.error(
      `note: nothing reached the display; ${whereItIs}, and a program that connects by itself must use the config's wiring`,
    );
  return status;
}
