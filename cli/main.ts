// The `charlcd` command: its start, and what becomes of its errors.
import { CommanderError } from "commander";
import { BuildError } from "../build/errors";
import { InputError } from "../config/errors";
import { ProgramError } from "../host-sim/program-runner";
import { commands } from "./command-line";
import { BoardError } from "./link/errors";

const FAILED = 1;
const BAD_USAGE = 2;

function statusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode && BAD_USAGE;
  const isFileError = (error as NodeJS.ErrnoException | undefined)?.syscall !== undefined;
  const isBadInput = error instanceof InputError || isFileError;
  const isExpected =
    isBadInput || error instanceof BuildError || error instanceof ProgramError || error instanceof BoardError;
  console.error(isExpected ? `error: ${(error as Error).message}` : error);
  return isBadInput ? BAD_USAGE : FAILED;
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : FAILED));

commands()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = statusFor(error)));
