// `print` and the text cursor.
import { textOf } from "../support/checks";
import type { Prepare, Screen } from "./screen";

/** Text is taken in pieces of this size, so that a long one is never copied whole. */
const PIECE = 64;

export function print(this: Screen, value: unknown): void {
  const text = typeof value == "string" ? value : textOf("value", value);
  if (this.foreign.test(text)) this.printLines(text);
  else this.flow(text);
  if (this.park) this.park();
}

export function printLines(this: Screen, text: string): void {
  for (let at = 0; at < text.length;) {
    const piece = text.substr(at, PIECE).split("\n")[0].split("\r")[0];
    if (!piece) {
      if (text[at++] == "\n") this.line = (this.line + 1) % this.rows;
      this.column = 0;
    } else if (this.foreign.test(piece)) {
      at += loadModule("CharLCD-text").printPiece(this, piece, piece.length == PIECE);
    } else {
      this.flow(piece);
      at += piece.length;
    }
  }
}

/** Writes codes at the cursor in reading order, and moves it on. */
export function flow(this: Screen, codes: string, prepare?: Prepare): void {
  this.asked = 0;
  for (let at = 0; codes[at];) {
    if (this.column == this.cols) {
      this.column = 0;
      this.line = (this.line + 1) % this.rows;
    }
    const run = codes.substr(at, this.cols - this.column);
    const position = this.starts[this.line] + this.column;
    this.surface.store(position, prepare ? prepare(run, position) : run);
    this.column += run.length;
    at += run.length;
  }
}

export function setCursor(this: Screen, col: number, row: number): void {
  // The quick form of the checks. `put` makes the same ones, and has the words for them.
  if ((col >>> 0) % this.cols !== col || (row >>> 0) % this.rows !== row) this.put(col, row, "");
  this.column = col;
  this.line = row;
  if (this.park) this.park();
}

export function clear(this: Screen): void {
  this.asked = 0;
  this.chips.forEach((chip) => chip.rewind(true));
  this.setCursor(0, 0);
}

export function home(this: Screen): void {
  this.chips.forEach((chip) => chip.rewind());
  this.setCursor(0, 0);
}
