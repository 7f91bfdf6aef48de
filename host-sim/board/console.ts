// The board's serial console, for whole lines: enough to be flashed and talked to.
import type { Board } from "./board";

const CTRL_C = "\x03";
const CTRL_U = "\x15";
/** At the start of a line: no echo and no result for this line. */
const QUIET = "\x10";

export class BoardConsole {
  private line = "";
  /** What `reset()` or `load()` has asked for. Espruino does it once the line has finished. */
  private restart?: () => void;
  /** The power has gone since `type` was called, and with it the rest of that text. */
  private lostPower = false;

  /** Text goes both ways as strings of bytes. */
  constructor(
    private readonly board: Board,
    private readonly output: (text: string) => void,
  ) {
    board.onPrint = (line) => output(`${line.replace(/\r?\n/g, "\r\n")}\r\n`);
    board.onPowerUp.push(() => {
      [this.line, this.restart, this.lostPower] = ["", undefined, true];
    });
  }

  type(text: string): void {
    this.lostPower = false;
    for (const character of text) {
      if (this.lostPower) return;
      if (character === CTRL_C || character === CTRL_U) this.line = "";
      else if (character === "\n") this.enter();
      else if (character !== "\r") this.line += character;
    }
  }

  /** Lets time pass. An exception in a timer is printed, as on a board. */
  advance(milliseconds: number): void {
    this.reporting(() => this.board.advance(milliseconds));
  }

  private enter(): void {
    const { board, line } = this;
    const quiet = line.startsWith(QUIET);
    this.line = "";
    Object.assign(board.globals, {
      reset: () => void (this.restart = () => board.reset()),
      load: () => void (this.restart = () => board.boot()),
      echo: () => undefined,
    });
    if (!quiet) this.output(`${line}\r\n`);
    this.reporting(() => {
      const value = board.run(quiet ? line.slice(1) : line);
      if (!quiet && !this.lostPower) this.output(`=${board.result(value).replaceAll("\n", "\r\n")}\r\n`);
    });
    if (this.restart) this.reporting(this.restart);
    this.restart = undefined;
    this.output(">");
  }

  private reporting(task: () => void): void {
    try {
      task();
    } catch (error) {
      // Only an Error has a trace, which is what tells it from a line that the program prints.
      const trace = /^\w*Error\b/.test(String(error)) ? "    at simulated:1:1\r\n^\r\n" : "";
      this.output(`Uncaught ${String(error)}\r\n${trace}`);
    }
  }
}
