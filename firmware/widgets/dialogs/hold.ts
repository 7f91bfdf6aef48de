// While a dialog has the glass, what the program writes is kept here, and shown afterwards.
import { copyGlass, cursorOf } from "./glass-copy";
import { textOf, wholeNumber } from "../../support/checks";
import { cellsOf } from "../../text/cells";
import { field } from "../field";
import type { Lcd } from "../../api";
import type { Hold } from "../layers/stack";

/** A character as `cellsOf` gives it, or a ROM code. */
type Cell = string | number;

/** No more of a text than this many bytes can be on the glass. */
const MOST_BYTES = 500;

/** Moves the cursor on as `print` does. */
function type(lcd: Lcd, written: Cell[], cell: Cell): void {
  const cursor = cursorOf(lcd);
  if (cursor.column == lcd.cols) lcd.setCursor(0, (cursor.line + 1) % lcd.rows);
  written[cursor.line * lcd.cols + cursor.column++] = cell;
}

function typeText(lcd: Lcd, written: Cell[], text: string): void {
  text.split("\n").forEach((line, index) => {
    if (index) lcd.setCursor(0, (cursorOf(lcd).line + 1) % lcd.rows);
    line.split("\r").forEach((piece, index) => {
      if (index) lcd.setCursor(0, cursorOf(lcd).line);
      if (piece) cellsOf(lcd, piece.substr(0, MOST_BYTES)).forEach((cell) => type(lcd, written, cell));
    });
  });
}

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

export function hold(lcd: Lcd): Hold {
  const own = { show: lcd.show, put: lcd.put, print: lcd.print, printRaw: lcd.printRaw, clear: lcd.clear };
  const putBack = copyGlass(lcd);
  /** The last frame, and the cells that were written over it, in reading order. */
  let frame: Parameters<Lcd["show"]>[0] | undefined;
  let written: Cell[] = [];

  lcd.show = (rows) => {
    frame =
      rows instanceof Array ? rows.slice(0, lcd.rows).map((row) => textOf("a row", row ?? "")) : textOf("rows", rows);
    written = [];
  };
  lcd.clear = () => {
    lcd.show([]);
    lcd.setCursor(0, 0);
  };
  lcd.put = (col, row, value, width) => {
    const at = wholeNumber("col", col, 0, lcd.cols - 1) + wholeNumber("row", row, 0, lcd.rows - 1) * lcd.cols;
    const cells = cellsOf(lcd, textOf("value", value).substr(0, MOST_BYTES));
    const room = Math.min(lcd.cols - col, wholeNumber("width", width ?? cells.length, 0, 999));
    const kept = cellsOf(lcd, field(cells, 0, room));
    for (let cell = 0; cell < room; cell++) written[at + cell] = kept[cell] ?? " ";
  };
  lcd.print = (value) => typeText(lcd, written, textOf("value", value));
  lcd.printRaw = (bytes) => E.toUint8Array(bytes).forEach((code) => type(lcd, written, code));

  return {
    ownShow: own.show,
    release: () => void Object.assign(lcd, own),
    catchUp(fromBefore) {
      if (frame != null) lcd.show(frame);
      else if (fromBefore) putBack();
      if (written.length) writeOut(lcd, written);
    },
  };
}
