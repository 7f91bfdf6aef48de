// Runs a compiled program, and says where in the user's source it went wrong.
import { keysCode } from "../config/keys-code";
import { isUnicode } from "./board/data";
import { describe, traceOf, withAdvice } from "./language/failures";
import type { Simulation } from "./simulation";
import type { Program } from "../build/program";

/** The program threw, or never stopped. */
export class ProgramError extends Error {}

const FILENAME = "charlcd-program";

/** Board strings are bytes: UTF-8 where they are valid as that. */
export function fromBytes(text: string): string {
  const decoded = Buffer.from(text, "latin1").toString();
  return isUnicode(text) || decoded.includes("\ufffd") ? text : decoded;
}

/** The innermost "file:line" of the user's source that a stack trace passes through. */
export function placeIn(program: Program, trace: string): string | undefined {
  const places = [...trace.matchAll(new RegExp(`${FILENAME}:(\\d+):(\\d+)`, "g"))];
  return places.map(([, line, column]) => program.locate(Number(line), Number(column) - 1)).find(Boolean);
}

/** Runs `task`, and turns whatever the program throws into a ProgramError. */
export function blaming<T>(program: Program, task: () => T): T {
  try {
    return task();
  } catch (error) {
    if (error instanceof ProgramError) throw error;
    const where = placeIn(program, traceOf(error)) ?? program.name;
    throw new ProgramError(`${where}: ${fromBytes(withAdvice(program.asWritten(describe(error))))}`, { cause: error });
  }
}

export function startProgram(simulation: Simulation, program: Program): void {
  blaming(program, () => {
    if (program.usesLcd) simulation.connect();
    if (program.usesKeys && keysCode(simulation.setup)) simulation.connectKeys();
    simulation.board.start(program.code, FILENAME);
  });
}
