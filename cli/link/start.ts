// Starting the stored program, and telling how that went.
import { BoardError, Busy, Silence, Unreachable } from "./errors";
import { AT, LineSorter } from "./line-sorter";
import type { Flashed } from "./line-sorter";
import type { Link } from "./link";
import type { Program } from "../../build/program";

const START_LIMIT_MS = 30_000;
const SLOW_START_MS = 5000;

export interface StartOptions {
  /** How long it may take, in milliseconds. */
  wait?: number;
  flashed?: Flashed;
  /** The board does not hear Ctrl-C. */
  lateUsb?: boolean;
  /** Takes what it prints meanwhile. */
  onOutput?: (line: string) => void;
}

export async function start(link: Link, program: Program, options: StartOptions): Promise<void> {
  const { wait, flashed, lateUsb, onOutput } = options;
  const limitMs = wait || START_LIMIT_MS;
  const errors: string[] = [];
  // A thrown value that is no Error leaves no trace, and looks just like a line that the program prints.
  const couldPrintOne = program.code.includes("Uncaught");
  const sorter = new LineSorter(
    (line) => void (line.startsWith("Uncaught ") && !couldPrintOne ? errors.push(line) : onOutput?.(line)),
    (line) => errors.push(line),
    flashed,
  );
  link.onLine = sorter.take;
  const notice = setTimeout(() => console.log(`waiting for ${program.name} to finish starting`), SLOW_START_MS);
  try {
    await link.restart("load", limitMs);
  } catch (error) {
    const stuck = `the program is stored, but was still busy starting after ${limitMs / 1000} s`;
    if (error instanceof Silence && lateUsb) {
      throw new Unreachable(
        `${stuck}, and a Raspberry Pi Pico cannot be interrupted; use setInterval in place of an endless loop, then flash again, and replug the board when asked`,
      );
    }
    if (!(error instanceof Busy)) throw error;
    throw new BoardError(
      `${stuck}, and was interrupted; an endless loop keeps the board from its console and timers, so use setInterval, or give a slow start longer with --wait`,
    );
  } finally {
    clearTimeout(notice);
    sorter.settle(false);
  }
  if (!errors.length) return;
  const place = errors[1]?.startsWith(AT) ? `${errors[1].slice(AT.length)}: ` : "";
  throw new BoardError(`the program is stored, but failed on the board: ${place}${errors[0].replace("Uncaught ", "")}`);
}
