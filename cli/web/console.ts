// The page's console: it runs a line on the simulated board, and keeps what is printed.
import { describe, traceOf, withAdvice } from "../../host-sim/language/failures";
import { running } from "../../host-sim/language/typed";
import { leftOutAdvice } from "../../host-sim/left-out";
import { lendModulesIn } from "../../host-sim/lending";
import { fromBytes } from "../../host-sim/program-runner";
import { asScript } from "./entry";
import type { Needs } from "../../build/driver/select";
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

function describeDisplay(value: Record<string, unknown>): string {
  const methods = [];
  for (const name in value) if (name.length > INTERNAL_NAME && typeof value[name] === "function") methods.push(name);
  return `Lcd ${value.cols}x${value.rows} { ${methods.sort().join("(), ")}() }`;
}

export class PageConsole {
  readonly lines: string[] = [];

  /** `needs` are those of the program's image. */
  constructor(
    private readonly simulation: Simulation,
    private readonly needs?: Needs,
  ) {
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
    try {
      // Connecting wipes the glass. If the program has put something there, only a call of a method asks for that.
      if (!board.globals.lcd && (faults.steps ? CALLS_LCD : MENTIONS_LCD).test(line)) connect();
      if (!("lcd" in board.globals) && line.trim() === "lcd")
        return this.print("This program drives the display by itself. A call such as lcd.clear() takes it over.");
      lendModulesIn(board, line);
      running.isTyped = true;
      const value = board.run(asScript(line), FILENAME);
      this.print(`=${isDisplay(value) ? describeDisplay(value) : fromBytes(board.result(value))}`);
    } catch (error) {
      this.report(error);
    }
  }

  /** Prints an error if it came from typed code, or from a callback that typed code gave. Returns whether it did. */
  claim(error: unknown): boolean {
    const isOurs = running.isTyped || isTyped(traceOf(error));
    if (isOurs) this.report(error);
    return isOurs;
  }

  private report(error: unknown): void {
    this.print(`Uncaught ${fromBytes(withAdvice(describe(error))).replace(/^uncaught /, "")}`);
    const advice = this.needs && leftOutAdvice(describe(error), this.needs);
    if (advice) this.print(`note: ${advice}`);
  }
}
