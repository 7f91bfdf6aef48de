// Says where in the user's source a flashed program went wrong.
import { BOOT_CODE } from "./board/boot-files";
import { isUnicode } from "./board/data";
import { describe, traceOf, withAdvice } from "./language/failures";
import type { Flashed } from "./launch";

/** The program threw, or never stopped. */
export class ProgramError extends Error {}

/** Board strings are bytes: UTF-8 where they are valid as that. */
export function fromBytes(text: string): string {
  const decoded = Buffer.from(text, "latin1").toString();
  return isUnicode(text) || decoded.includes("\ufffd") ? text : decoded;
}

/** The places in the boot code that a stack trace passes through, the innermost first. */
function placesIn(trace: string): { line: number; column: number }[] {
  const frames = [...trace.matchAll(new RegExp(`${BOOT_CODE}:(\\d+):(\\d+)`, "g"))];
  return frames.map(([, line, column]) => ({ line: Number(line), column: Number(column) - 1 }));
}

/** The innermost "file:line" of the user's source that a stack trace passes through. */
export function placeIn(program: Flashed, trace: string): string | undefined {
  return placesIn(trace)
    .map(({ line, column }) => program.locate(line, column))
    .find(Boolean);
}

/** Runs `task`, and turns whatever the program throws into a ProgramError. */
export function blaming<T>(program: Flashed, task: () => T): T {
  try {
    return task();
  } catch (error) {
    if (error instanceof ProgramError) throw error;
    const where = placeIn(program, traceOf(error)) ?? program.name;
    const message = program.asWritten(describe(error), placesIn(traceOf(error))[0]);
    throw new ProgramError(`${where}: ${fromBytes(withAdvice(message))}`, { cause: error });
  }
}
