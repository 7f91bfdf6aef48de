// The rows of a page or a dialog, made to fit the glass.
import { textOf } from "../../support/checks";
import { widthOf } from "../../text/cells";
import { slide } from "../sliding/slide";
import { wrapText } from "../wrapping";
import type { Lcd } from "../../api";
import type { Rows } from "../../api/dialogs";

/** By how many cells a row is too long. No text fills more cells than it has bytes. */
export function excessOf(lcd: Lcd, row: string): number {
  return row.length > lcd.cols ? Math.max(widthOf(lcd, row) - lcd.cols, 0) : 0;
}

/** At least one row and at most `room`. Of a text, the last takes all that is left. */
export function rowsIn(lcd: Lcd, content: Rows, room: number): string[] {
  if (content instanceof Array)
    return content.length ? content.slice(0, room).map((row) => textOf("a row", row ?? "")) : [""];
  const text = textOf("rows", content);
  const rows = text.includes("\n") || excessOf(lcd, text) ? wrapText(text, lcd.cols, lcd) : [text];
  return rows.slice(0, room - 1).concat(rows.length < room ? [] : rows.slice(room - 1).join(" "));
}

export function slideRows(lcd: Lcd, rows: string[], beat: number): string[] {
  return rows.map((row) => (excessOf(lcd, row) ? slide(lcd, row, "", lcd.cols, beat) : row));
}
