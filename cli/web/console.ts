// The page's console: it runs a line on the simulated board, and keeps what is printed.
import { withByteStrings } from "../../build/byte-strings";
import { describe, traceOf, withAdvice } from "../../host-sim/language/failures";
import { CONSOLE, write } from "../../host-sim/language/json-writer";
import { fromBytes, placeIn } from "../../host-sim/program-runner";
import type { Program } from "../../build/program";
import type { Simulation } from "../../host-sim/simulation";

const FILENAME = "charlcd-console";
const LINES_KEPT = 200;
const LONGEST_LINE = 4000;
/** The build shortens each of the driver's own names to this many characters at most. */
const INTERNAL_NAME = 2;
const MENTIONS_LCD = /(?<!typeof\s*\(?\s*|[.\w$])lcd\b/;
const CALLS_LCD = /(?<![.\w$])lcd\s*\.\s*\w+\s*\(/;

/** Whether the code that was running came from a typed line. */
export const isTyped = (trace: string): boolean => trace.includes(FILENAME);

function isDisplay(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && "setCursor" in value && "cols" in value;
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (!isDisplay(value)) return write(value, CONSOLE);
  const methods = [];
  for (const name in value) if (name.length > INTERNAL_NAME && typeof value[name] === "function") methods.push(name);
  return `Lcd ${value.cols}x${value.rows} { ${methods.sort().join("(), ")}() }`;
}

export class PageConsole {
  readonly lines: string[] = [];
  private hasCalled = false;

  constructor(private readonly simulation: Simulation) {
    simulation.board.onPrint = (line) => this.print(fromBytes(line));
  }

  print(line: string): void {
    const cut = line.length - LONGEST_LINE;
    this.lines.push(cut > 0 ? `${line.slice(0, LONGEST_LINE)}… and ${cut} more characters` : line);
    if (this.lines.length > LINES_KEPT) this.lines.shift();
  }

  evaluate(line: string): void {
    const { board, connect, faults } = this.simulation;
    this.print(`> ${line}`);
    this.hasCalled ||= line.includes("(");
    try {
      // Connecting wipes the glass. If the program has put something there, only a call of a method asks for that.
      if (!board.globals.lcd && (faults.steps ? CALLS_LCD : MENTIONS_LCD).test(line)) connect();
      if (!("lcd" in board.globals) && line.trim() === "lcd")
        return this.print("This program drives the display by itself. A call such as lcd.clear() takes it over.");
      const value = board.run(withByteStrings(line, "js"), FILENAME);
      if (value !== undefined) this.print(`=${fromBytes(describeValue(value))}`);
    } catch (error) {
      this.report(error);
    }
  }

  /**
   * Prints an error if it came from a timer or the like that a typed line set going, and returns whether it did.
   * A built-in that was given as a callback leaves no trace of who gave it, so the program is not blamed for that either.
   */
  claim(error: unknown, program?: Program): boolean {
    const trace = traceOf(error);
    const isOurs = isTyped(trace) || (this.hasCalled && !(program && placeIn(program, trace)));
    if (isOurs) this.report(error);
    return isOurs;
  }

  private report(error: unknown): void {
    this.print(`Uncaught ${fromBytes(withAdvice(describe(error))).replace(/^uncaught /, "")}`);
  }
}
