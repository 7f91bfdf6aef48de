// Writing a part of the glass: `put`, `print` and the text cursor.
import { rewind } from "../../controller/controller";
import { textOf, wholeNumber } from "../../support/checks";
import { printLines } from "./lines";
import { amend } from "../amend";
import { WRITTEN, tell } from "../events";
import { flow } from "./flow";
import type { Screen } from "../screen";

/** Checks a place on the glass, and returns its position. */
function positionAt(screen: Screen, col: number, row: number): number {
  return wholeNumber("col", col, 0, screen.cols - 1) + screen.starts[wholeNumber("row", row, 0, screen.rows - 1)];
}

export function print(this: Screen, value: unknown): void {
  const text = typeof value == "string" ? value : textOf("value", value);
  if (this.isForeign(text)) printLines(this, text);
  else flow(this, text);
  if (this.watchers) tell(this, WRITTEN);
}

export function setCursor(this: Screen, col: number, row: number): void {
  positionAt(this, col, row);
  this.column = col;
  this.line = row;
  this.offGlass = undefined;
  if (this.watchers) tell(this, WRITTEN);
}

export function clear(this: Screen): void {
  this.asked = [];
  this.chips.forEach((chip) => rewind(chip, true));
  setCursor.call(this, 0, 0);
}

export function home(this: Screen): void {
  this.chips.forEach((chip) => rewind(chip));
  setCursor.call(this, 0, 0);
}

export function put(this: Screen, col: number, row: number, value: unknown, width?: number): void {
  const position = positionAt(this, col, row);
  const most = Math.min(this.cols - col, width == null ? this.cols : wholeNumber("width", width, 0, 999));
  const text = textOf("value", value);
  const fields = [(this.isForeign(text) ? this.decode(text, 0) : text).padEnd(width ? most : 0).substr(0, most)];
  this.asked[row] = undefined;
  if (this.needs) this.supply!(fields, [position]);
  amend(this, fields[0], position);
  if (this.watchers) tell(this, WRITTEN);
}
