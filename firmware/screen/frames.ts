// `show` and `put`. Espruino spends about 3 us on each token, even of code that it skips, so these are kept short.
import { DDRAM_SIZE } from "../controller/instructions";
import { textOf, wholeNumber } from "../support/checks";
import { isUnicode } from "../support/is-unicode";
import { stringOf } from "../support/string-of";
import { createDecoder } from "../text/decoder";
import { assignSlots } from "../text/slots";
import { SHOWN, WRITTEN } from "./events";
import { supplyRows } from "./row-glyphs";
import type { Screen } from "./screen";

const MOST_ROWS = 4;
/** Four rows of this many cells fill a chip's memory. */
const TILE = DDRAM_SIZE / MOST_ROWS;

/** Not `split`, which would run a board out of memory on a long text of many lines. */
export function splitRows(value: unknown): string[] {
  const text = textOf("rows", value);
  const rows = [];
  for (let from = 0, end; rows.length < MOST_ROWS; from = end) {
    end = text.indexOf("\n", from) + 1 || text.length + 1;
    rows.push(text.substr(from, end - 1 - from));
  }
  return rows;
}

/** Nothing is sent until every row has been checked, and every glyph has its slot. */
export function show(this: Screen, value: unknown): void {
  const rows = value instanceof Array ? value : this.splitRows(value);
  const texts: string[] = [];
  const changed: string[] = [];
  let tiles = 0;
  for (let row = this.rows, text; row--;) {
    if (typeof (text = rows[row]) != "string") text = textOf("a row", text == null ? "" : text);
    if ((texts[row] = text) !== this.asked[row]) {
      if (this.isForeign(text)) text = (this.decoder || createDecoder(this)).decode(text, row);
      if (!(changed[row] = text)[TILE]) tiles++;
    }
  }
  if (this.needs) supplyRows(this, changed, texts);
  if (tiles == MOST_ROWS && this.tiled) this.sendFrame(changed);
  else changed.forEach(this.sendRow, this);
  this.asked = texts;
  if (this.watchers) this.tell(SHOWN);
}

/** Sends a row as far as its old text or its new one reaches. No text fills more cells than it has bytes. */
export function sendRow(this: Screen, codes: string, row: number): void {
  const old = this.asked[row];
  const cols = this.cols;
  this.asked[row] = undefined;
  this.sendField(
    codes[cols] ? codes.substr(0, cols) : codes.padEnd(old == null || old[cols] || isUnicode(old) ? cols : old.length),
    this.starts[row],
  );
}

/** Sends four new rows of a 20x4, none of them too long, as one run in the order of the chip's memory. */
export function sendFrame(this: Screen, rows: string[]): void {
  this.asked = [];
  this.sendField(stringOf(rows[0].padEnd(TILE), rows[2].padEnd(TILE), rows[1].padEnd(TILE), rows[3].padEnd(TILE)), 0);
}

export function put(this: Screen, col: number, row: number, value: unknown, width?: number): void {
  const room = this.cols - wholeNumber("col", col, 0, this.cols - 1);
  const position = this.starts[wholeNumber("row", row, 0, this.rows - 1)] + col;
  const most = width == null ? room : Math.min(room, wholeNumber("width", width, 0, 999));
  let text = textOf("value", value);
  if (this.isForeign(text)) text = (this.decoder || createDecoder(this)).decode(text, 0);
  const fields = [text.padEnd(width ? most : 0).substr(0, most)];
  this.asked[row] = undefined;
  if (this.needs) assignSlots(this, fields, [position]);
  this.surface.amend(fields[0], position);
  if (this.watchers) this.tell(WRITTEN);
}
