// From bytes to a sheet. ASCII is typed a row at a time.
import { cellsOf } from "../../text/cells";
import { NOT_ASCII } from "../row";
import { continueCode } from "./codes";
import { clearSheet, moveTo, newLine, type } from "./sheet";
import type { Lcd } from "../../api";
import type { Sheet } from "./sheet";

const TAB_STOPS = 8;
const ESCAPE = 0x1b;
/** The most that is given to `cellsOf` at once. */
const PIECE = 48;
const CUT_CHARACTER = /[\xc2-\xf4]$|[\xe0-\xf4][\x80-\xbf]$|[\xf0-\xf4][\x80-\xbf][\x80-\xbf]$/;

export interface Reader extends Sheet {
  readonly lcd: Lcd;
  /** The code that has begun, if any. */
  begun: string;
  /** The last characters beyond ASCII, and their cells. Each line of a log tends to have the same. */
  lastRun?: string;
  lastCells?: string[];
}

function control(sheet: Sheet, code: number): void {
  if (code == 10) newLine(sheet);
  else if (code == 13) sheet.x = 0;
  else if (code == 8) moveTo(sheet, sheet.x - 1, sheet.y);
  else if (code == 9) sheet.x = Math.min(sheet.x + TAB_STOPS - (sheet.x % TAB_STOPS), sheet.cols);
  else if (code == 12) clearSheet(sheet);
}

/** Types the characters beyond ASCII that `bytes` starts with, and returns how many bytes that were. */
function typeForeign(reader: Reader, bytes: string): number {
  const end = /[^\x80-\xff]/.exec(bytes) || CUT_CHARACTER.exec(bytes);
  const run = end ? bytes.substr(0, end.index) : bytes;
  // An accent that combines is typed anew with the letter before it.
  const letter = run.charCodeAt(0) == 0xcc && reader.x ? reader.lines[reader.y][reader.x - 1] : "";
  if (letter) reader.x--;
  if (!run) return 0;
  if (letter + run !== reader.lastRun) reader.lastCells = cellsOf(reader.lcd, (reader.lastRun = letter + run));
  reader.lastCells!.forEach(
    (cell, index, cells) => cell && type(reader, cells[index + 1] === "" ? [cell, ""] : [cell]),
  );
  return run.length;
}

/** Returns what is left over: the first bytes of a character. */
export function read(reader: Reader, all: string): string {
  // Colours are the commonest codes by far, and this is quicker than a byte at a time.
  // A text that has been shortened starts with a form feed, which ends whatever code had begun.
  const text = reader.begun && all[0] != "\f" ? all : all.replace(/\x1b\[[\d;]*m/g, "");
  for (let at = 0, length = text.length, used; at < length; at += used) {
    const code = text.charCodeAt(at);
    used = 1;
    if (code < 0x20 || code == 0x7f) {
      reader.begun = code == ESCAPE ? "\x1b" : "";
      control(reader, code);
    } else if (reader.begun) {
      reader.begun = continueCode(reader, reader.begun, text.substr(at, 1));
    } else if (code < 0x7f) {
      const run = text.substr(at, reader.cols - (reader.x % reader.cols));
      const end = NOT_ASCII.exec(run);
      type(reader, run.substr(0, (used = end ? end.index : run.length)));
    } else if (!(used = typeForeign(reader, text.substr(at, PIECE)))) {
      return text.substr(at);
    }
  }
  return "";
}
