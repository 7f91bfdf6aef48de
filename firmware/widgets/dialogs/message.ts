import { rowsIn, slideRows } from "../pages/rows";
import { slide } from "../sliding/slide";
import type { Lcd } from "../../api";
import type { Message } from "../../api/dialogs";

/** Gives a message's rows. Only a function's are worked out more than once. Rows that have no room join the last. */
export function readerOf(lcd: Lcd, message: Message, room: number): () => string[] {
  function read(): string[] {
    const content = typeof message == "function" ? message() : message;
    const rows = rowsIn(lcd, content, content instanceof Array ? content.length : room);
    return rows.length > room
      ? rows.slice(0, room - 1).concat(
          rows
            .slice(room - 1)
            .join(" ")
            .trim(),
        )
      : rows;
  }
  const fixed = typeof message != "function" && read();
  return () => fixed || read();
}

/** A message with `aside` at the right of its last row. */
export function withAside(lcd: Lcd, rows: string[], aside: string, beat: number): string[] {
  return slideRows(lcd, rows.slice(0, -1), beat).concat(slide(lcd, rows[rows.length - 1], aside, lcd.cols, beat));
}
