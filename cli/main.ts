// The `charlcd` command: its start, and what becomes of its errors.
import { CommanderError } from "commander";
import { commands } from "./command-line";
import { isBadInput, isExpected } from "./failures";

const FAILED = 1;
const BAD_USAGE = 2;

function statusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode && BAD_USAGE;
  console.error(isExpected(error) ? `error: ${error.message}` : error);
  return isBadInput(error) ? BAD_USAGE : FAILED;
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : FAILED));

commands()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = statusFor(error)));
