// `show` and `put`: making cells equal to a text, with as few bytes and as few statements as will do.
import { textOf, wholeNumber } from "../support/checks";
import type { Screen } from "./screen";

const blocksOf = E.getSizeOf;

export function show(this: Screen, value: unknown): void {
  const rows = (value instanceof Array ? value : this.splitRows(value)) as string[];
  const asked = this.asked;
  this.asked = 0;
  if ((asked && (rows[0] === asked[0] || rows[3] === asked[3])) || !this.redraw(rows))
    this.updateRows(rows, asked, this.rows);
  if (this.asked === 0) this.asked = rows.slice();
  if (this.park) this.park(true);
}

/** Not `split`, which would run a board out of memory on a long text of many lines. */
export function splitRows(value: unknown): string[] {
  const text = textOf("rows", value);
  const rows = [];
  for (let from = 0, end; rows.length < 4; from = end) {
    end = text.indexOf("\n", from) + 1 || text.length + 1;
    rows.push(text.substr(from, end - 1 - from));
  }
  return rows;
}

/**
 * Finding what differs in four rows costs more than sending them. So if the first and last rows of a 20x4 are new,
 * and sample cells in the last two differ, the frame goes out as a single run, in DDRAM order. Returns whether it did.
 */
export function redraw(this: Screen, rows: string[]): boolean | undefined {
  let frame: string;
  try {
    // Very long rows are not to be copied, and anything but four strings throws. Both take the careful way.
    if (blocksOf(rows) > this.redrawLimit) return;
    frame = rows[0].padEnd(20) + rows[2].padEnd(20) + rows[1].padEnd(20) + rows[3].padEnd(20);
  } catch (_) {
    return;
  }
  const old = this.surface.ddram;
  if (frame[30] != old[30] && frame[79] != old[79]) {
    if (this.foreign.test(frame)) frame = loadModule("CharLCD-text").decodeFrame(this, rows);
    if (frame.length == 80) {
      this.surface.store(0, frame);
      return true;
    }
  }
}

/**
 * Updates the rows above `row` that are not as last asked. Each waits on the stack while those above it are checked,
 * so nothing is sent if one is wrong. Returns true if one was not plain, and the text module has done them all.
 */
export function updateRows(this: Screen, rows: unknown[], asked: Screen["asked"], row: number): boolean | undefined {
  while (row-- && asked && rows[row] === asked[row]);
  if (row >= 0) {
    let text = rows[row] as string;
    if (typeof text != "string") text = text == null ? "" : textOf("a row", text);
    if (this.foreign.test(text)) return loadModule("CharLCD-text").showRows(this, rows, asked);
    if (row && this.updateRows(rows, asked, row)) return true;
    this.update(text.substr(0, this.cols).padEnd(this.cols), this.starts[row]);
  }
}

export function put(this: Screen, col: number, row: number, value: unknown, width?: number): void {
  const room = this.cols - wholeNumber("col", col, 0, this.cols - 1);
  const position = this.starts[wholeNumber("row", row, 0, this.rows - 1)] + col;
  const most = width == null ? room : Math.min(room, wholeNumber("width", width, 0, 999));
  const text = textOf("value", value);
  this.asked = 0;
  if (this.foreign.test(text)) loadModule("CharLCD-text").putField(this, text, position, width ? most : 0, most);
  else this.update(text.substr(0, most).padEnd(width ? most : 0), position);
  if (this.park) this.park();
}

/** Sends the span from the first cell that differs to the last. A substring compares as fast as two cells do. */
export function update(this: Screen, codes: string, position: number): void {
  let end = codes.length;
  const old = this.surface.ddram.substr(position, end);
  // A field tends to change where it changed before.
  let from = this.lastChange;
  if (old != codes) {
    while (!old.startsWith(codes.substr(0, from))) from >>= 1;
    while (old[from] == codes[from++]);
    if (old.endsWith(codes.substr(from))) end = from - 1;
    else while (old[--end] == codes[end]);
    this.surface.store(position + (this.lastChange = --from), codes.substring(from, end + 1));
  } else if (this.chips[0].bus.broken) {
    // The copy is right, but the glass may not be. Any transfer mends that.
    this.surface.store(position, "");
  }
}
