// `show`. Espruino spends about 3 us on each token, even of code that it skips, so these are kept short.
import { textOf } from "../support/checks";
import { MOST_BYTES } from "../support/letters";
import { optional } from "../support/optional";
import { stringOf } from "../support/string-of";
import { SHOWN, tell } from "./events";
import type { Screen } from "./screen";

const MOST_ROWS = 4;
/** Four rows of this many cells fill a chip's memory. */
const TILE = 20;

/** Not `split`, which would run a board out of memory on a long text. */
function splitRows(value: unknown): string[] {
  const text = textOf("rows", value);
  const rows = [];
  for (let from = 0, end; rows.length < MOST_ROWS; from = end) {
    end = text.indexOf("\n", from) + 1 || text.length + 1;
    rows.push(text.substr(from, Math.min(end - 1 - from, MOST_BYTES)));
  }
  return rows;
}

/** Sends a row as far as its old text or its new one reaches. */
function sendRow(this: Screen, codes: string, row: number): void {
  const old = this.asked[row] == null ? this.cols : this.extents[row];
  if (codes[this.cols]) codes = codes.substr(0, this.cols);
  this.asked[row] = undefined;
  this.sendField((this.extents[row] = codes.length) < old ? codes.padEnd(old) : codes, this.starts[row]);
}

/** Sends four new rows of a 20x4, none of them too long, as one run in the order of the chip's memory. */
function sendFrame(screen: Screen, rows: string[]): void {
  screen.asked = [];
  screen.extents = [TILE, TILE, TILE, TILE];
  screen.sendField(stringOf(rows[0].padEnd(TILE), rows[2].padEnd(TILE), rows[1].padEnd(TILE), rows[3].padEnd(TILE)), 0);
}

/** Gives glyphs to the changed rows, which it makes whole. `texts` is what will count as asked. */
function supplyRows(screen: Screen, changed: string[], texts: Screen["asked"]): void {
  changed.forEach((codes, row) => {
    screen.asked[row] = undefined;
    changed[row] = codes.padEnd(screen.cols).substr(0, screen.cols);
  });
  // If some had to do without a glyph, the next `show` tries them again.
  if (!screen.supply!(changed, screen.starts)) texts.fill(undefined);
}

const glyphs = optional("part", { font: supplyRows });

/** Nothing is sent until every row has been checked, and every glyph has its slot. */
export function show(this: Screen, value: unknown): void {
  const rows = value instanceof Array ? value : splitRows(value);
  const texts: string[] = [];
  const changed: string[] = [];
  let tiles = 0;
  for (let row = this.rows, text; row--;) {
    if (typeof (text = rows[row]) != "string") text = text == null ? "" : textOf("a row", text);
    if (
      (texts[row] = text) !== this.asked[row] &&
      !(changed[row] = this.isForeign(text) ? this.decode(text, row) : text)[TILE]
    )
      tiles++;
  }
  if (this.needs) glyphs.font(this, changed, texts);
  if (tiles == MOST_ROWS && this.tiled) sendFrame(this, changed);
  else changed.forEach(sendRow, this);
  this.asked = texts;
  if (this.watchers) tell(this, SHOWN);
}
