// Sorting what a board prints into output and errors.

import { BOOT_FILE } from "../../build/image";
import { leftOutAdvice } from "../../host-sim/left-out";
import type { Image } from "../../build/image";
import type { Place } from "../../build/lines";

const UNCAUGHT = "Uncaught ";
/** A place in a trace, as it is written since 2v26 and before. Its source line and a caret follow. */
const PLACE = /^\s+at .*:\d+:\d+\)?$|^ at line \d+|^in function .*called from line /;
const POSITIONS = [
  /(?<file>[^\s(]*):(?<line>\d+):(?<column>\d+)\)?$/,
  /line (?<line>\d+) col (?<column>\d+) in (?<file>\S+)/,
];
/** How a line that gives the place of an error begins. */
export const AT = "    at ";
const LAST_PLACE = /^in function .*called from system$/;
/** Failures that come with no trace. */
const FAILURE = /^Uncaught Error: Unhandled promise rejection|^New interpreter error: .*\bMEMORY\b/;
const TRACE_WAIT_MS = 100;

/** The program whose boot code is on the board. */
export type Flashed = Pick<Image, "locate" | "asWritten" | "needs">;

function placeInBootCode(text: string): Place | undefined {
  const { file, line, column } = POSITIONS.map((form) => form.exec(text)).find(Boolean)?.groups ?? {};
  return file === BOOT_FILE ? { line: Number(line), column: Number(column) - 1 } : undefined;
}

/** An error of the program's, with advice if it comes from what was left out, and otherwise with the user's own names. */
function explained(message: string, place: Place, flashed: Flashed): string {
  const advice = leftOutAdvice(message, flashed.needs);
  return advice ? `${message} (${advice})` : flashed.asWritten(message, place);
}

/** A program can print "Uncaught" too. So such a line is held until a trace, or the caller, says that it is an error. */
export class LineSorter {
  private held: string[] = [];
  private timer?: NodeJS.Timeout;
  private traceLines = 0;
  private lastPlace?: string;

  constructor(
    private readonly onOutput: (line: string) => void,
    private readonly onError: (line: string) => void,
    private readonly flashed?: Flashed,
  ) {}

  readonly take = (line: string): void => {
    if (line.startsWith(UNCAUGHT) || FAILURE.test(line)) {
      this.settle(false);
      this.held = [line];
      [this.traceLines, this.lastPlace] = [0, undefined];
      if (FAILURE.test(line)) this.settle(true);
      else this.timer = setTimeout(() => this.settle(false), TRACE_WAIT_MS);
    } else if (PLACE.test(line) || LAST_PLACE.test(line)) {
      const place = placeInBootCode(line);
      if (place && this.flashed && this.held.length) this.held[0] = explained(this.held[0], place, this.flashed);
      this.settle(true);
      if (place) this.passOnPlace(place);
      // The source line may be blank, and is then not passed on.
      this.traceLines = PLACE.test(line) ? 2 : 0;
    } else if (this.traceLines > 0) this.traceLines = line.trim() === "^" ? 0 : this.traceLines - 1;
    else if (this.held.length) this.held.push(line);
    else this.onOutput(line);
  };

  /** Passes on what is held. */
  settle(isError: boolean): void {
    clearTimeout(this.timer);
    for (const line of this.held.splice(0)) (isError ? this.onError : this.onOutput)(line);
  }

  /** Of a trace, only the places in the user's own source are of use. */
  private passOnPlace({ line, column }: Place): void {
    const place = this.flashed?.locate(line, column);
    if (place && place !== this.lastPlace) this.onError(`${AT}${place}`);
    this.lastPlace = place ?? this.lastPlace;
  }
}
