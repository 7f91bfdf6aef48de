// While a dialog has the glass, what the program writes is kept here, and shown afterwards.
import { copyGlass, cursorOf } from "../../screen/glass-copy";
import { textOf, wholeNumber } from "../../support/checks";
import { optional } from "../../support/optional";
import { cellsOf } from "../../text/cells";
import { field } from "../field";
import type { Lcd } from "../../api";
import type { Hold } from "../layers/stack";

/** A character as `cellsOf` gives it, or a ROM code. */
type Cell = string | number;

interface Kept extends Hold {
  /** The last frame, and the cells that were written over it, in reading order. */
  frame?: Parameters<Lcd["show"]>[0];
  written: Cell[];
  /** Set by the methods that write cells, so that an image which lacks those lacks this too. */
  flush?: typeof writeOut;
}

type Held = Lcd & { held: Kept };

/** No more of a text than this many bytes can be on the glass. */
const MOST_BYTES = 500;

function writeOut(lcd: Lcd, written: Cell[]): void {
  const cursor = cursorOf(lcd);
  const column = cursor.column;
  const line = cursor.line;
  written.forEach((cell, at) => {
    const col = at % lcd.cols;
    const row = (at - col) / lcd.cols;
    if (typeof cell == "string") return lcd.put(col, row, cell);
    lcd.setCursor(col, row);
    lcd.printRaw([cell]);
  });
  lcd.setCursor(column % lcd.cols, line);
  cursor.column = column;
}

function keepCell(lcd: Held, at: number, cell: Cell): void {
  lcd.held.written[at] = cell;
  lcd.held.flush = writeOut;
}

/** Moves the cursor on as `print` does. */
function keepAtCursor(lcd: Held, cell: Cell): void {
  const cursor = cursorOf(lcd);
  if (cursor.column == lcd.cols) lcd.setCursor(0, (cursor.line + 1) % lcd.rows);
  keepCell(lcd, cursor.line * lcd.cols + cursor.column++, cell);
}

function keepShow(this: Held, rows: Kept["frame"]): void {
  this.held.frame =
    rows instanceof Array ? rows.slice(0, this.rows).map((row) => textOf("a row", row ?? "")) : textOf("rows", rows);
  this.held.written = [];
}

function keepClear(this: Held): void {
  keepShow.call(this, []);
  Object.assign(cursorOf(this), { column: 0, line: 0 });
}

function keepPut(this: Held, col: number, row: number, value: unknown, width?: number): void {
  const at = wholeNumber("col", col, 0, this.cols - 1) + wholeNumber("row", row, 0, this.rows - 1) * this.cols;
  const cells = cellsOf(this, textOf("value", value).substr(0, MOST_BYTES));
  const room = Math.min(this.cols - col, wholeNumber("width", width ?? cells.length, 0, 999));
  const kept = cellsOf(this, field(cells, 0, room));
  for (let cell = 0; cell < room; cell++) keepCell(this, at + cell, kept[cell] ?? " ");
}

function keepText(lcd: Held, text: string): void {
  text.split("\n").forEach((line, index) => {
    if (index) lcd.setCursor(0, (cursorOf(lcd).line + 1) % lcd.rows);
    line.split("\r").forEach((piece, index) => {
      if (index) lcd.setCursor(0, cursorOf(lcd).line);
      if (piece) cellsOf(lcd, piece.substr(0, MOST_BYTES)).forEach((cell) => keepAtCursor(lcd, cell));
    });
  });
}

function keepPrint(this: Held, value: unknown): void {
  keepText(this, textOf("value", value));
}

function keepRaw(this: Held, bytes: string): void {
  E.toUint8Array(bytes).forEach((code) => keepAtCursor(this, code));
}

// prettier-ignore
const keepers = optional("method", {
  show: keepShow, clear: keepClear, put: keepPut, print: keepPrint, printRaw: keepRaw,
});

export function hold(lcd: Lcd): Hold {
  const own: Record<string, unknown> = {};
  for (const name in keepers) own[name] = lcd[name as keyof Lcd];
  const putBack = copyGlass(lcd);
  const kept: Kept = {
    ownShow: lcd.show,
    written: [],
    release: () => void Object.assign(lcd, own),
    catchUp(fromBefore) {
      if (kept.frame != null) lcd.show(kept.frame);
      else if (fromBefore) putBack();
      if (kept.written.length) kept.flush!(lcd, kept.written);
    },
  };
  Object.assign(lcd, keepers);
  return kept;
}
