// `print` and the text cursor.
import { textOf } from "../support/checks";
import { isUnicode } from "../support/is-unicode";
import { stringOf } from "../support/string-of";
import { printPiece } from "../text/pieces";
import { WRITTEN } from "./events";
import type { Prepare } from "../text/types";
import type { Screen } from "./screen";

/** Text is taken in pieces of this size, so that a long one is never copied whole. */
const PIECE = 64;

export function printLines(this: Screen, text: string): void {
  // `substr` cuts a Unicode string short, so it is taken as its bytes.
  if (isUnicode(text)) text = stringOf(text, "");
  for (let at = 0; at < text.length;) {
    const piece = text.substr(at, PIECE).split("\n")[0].split("\r")[0];
    if (!piece) {
      this.setCursor(0, (this.line + +(text[at++] == "\n")) % this.rows);
    } else if (this.isForeign(piece)) {
      at += printPiece(this, piece, piece.length == PIECE);
    } else {
      // The last letter of a full piece waits, in case an accent follows it.
      const plain = piece.substr(0, PIECE - 1);
      this.flow(plain);
      at += plain.length;
    }
  }
}

export function print(this: Screen, value: unknown): void {
  const text = typeof value == "string" ? value : textOf("value", value);
  if (this.isForeign(text)) this.printLines(text);
  else this.flow(text);
  if (this.watchers) this.tell(WRITTEN);
}

export function flow(this: Screen, codes: string, prepare?: Prepare): void {
  if (this.follow && this.follow(codes, prepare)) return;
  for (let at = 0; codes[at];) {
    if (this.column == this.cols) {
      this.column = 0;
      this.line = (this.line + 1) % this.rows;
    }
    const run = codes.substr(at, this.cols - this.column);
    const position = this.starts[this.line] + this.column;
    this.asked[this.line] = undefined;
    this.surface.inscribe(prepare ? prepare(run, position) : run, position);
    this.column += run.length;
    at += run.length;
  }
}

export function setCursor(this: Screen, col: number, row: number): void {
  // The quick form of the checks. `put` makes the same ones, and has the words for them.
  if ((col >>> 0) % this.cols !== col || (row >>> 0) % this.rows !== row) this.put(col, row, "");
  this.column = col;
  this.line = row;
  this.offGlass = undefined;
  if (this.watchers) this.tell(WRITTEN);
}

export function clear(this: Screen): void {
  this.asked = [];
  this.chips.forEach((chip) => chip.rewind(true));
  this.setCursor(0, 0);
}

export function home(this: Screen): void {
  this.chips.forEach((chip) => chip.rewind());
  this.setCursor(0, 0);
}
