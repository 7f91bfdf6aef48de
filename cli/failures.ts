// Which errors are the user's or the board's to mend, and not faults of our own.
import { BuildError } from "../build/errors";
import { InputError } from "../config/errors";
import { ProgramError } from "../host-sim/program-runner";
import { BoardError } from "./link/errors";

export function isBadInput(error: unknown): boolean {
  const isFileError = (error as NodeJS.ErrnoException | undefined)?.syscall !== undefined;
  return error instanceof InputError || isFileError;
}

export function isExpected(error: unknown): error is Error {
  return isBadInput(error) || [BuildError, ProgramError, BoardError].some((kind) => error instanceof kind);
}
