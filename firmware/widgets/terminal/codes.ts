// The ANSI codes, a byte at a time, so that it does not matter where a write ends.
import { clearSheet, erase, moveTo } from "./sheet";
import type { Sheet } from "./sheet";

/** No code that is obeyed is longer. */
const LONGEST = 24;

/** 0 erases from the cursor on, 1 up to it, and 2 everything: of the row, or of the `whole` sheet. */
function eraseAround(sheet: Sheet, how: number, whole: boolean): void {
  if (how > 2) return;
  if (whole && how == 2) return clearSheet(sheet);
  erase(sheet, how ? 0 : sheet.x, how == 1 ? sheet.x + 1 : sheet.cols);
  if (whole) sheet.lines.forEach((_, y) => (how ? y < sheet.y : y > sheet.y) && (sheet.lines[y] = sheet.blankRow));
}

function obey(sheet: Sheet, letter: string, numbers: string[]): void {
  const first = +numbers[0] || 0;
  const count = first || 1;
  const x = Math.min(sheet.x, sheet.cols - 1);
  const y = sheet.y;
  if (letter == "H" || letter == "f") moveTo(sheet, (+numbers[1] || 1) - 1, count - 1);
  else if (letter == "K" || letter == "J") eraseAround(sheet, first, letter == "J");
  else if (letter == "A" || letter == "F") moveTo(sheet, letter == "A" ? x : 0, y - count);
  else if (letter == "B" || letter == "E") moveTo(sheet, letter == "B" ? x : 0, y + count);
  else if (letter == "C") moveTo(sheet, x + count, y);
  else if (letter == "D") moveTo(sheet, x - count, y);
  else if (letter == "G") moveTo(sheet, count - 1, y);
  else if (letter == "d") moveTo(sheet, x, count - 1);
  else if (letter == "X") erase(sheet, x, x + count);
  else if (letter == "u") moveTo(sheet, sheet.savedX || 0, sheet.savedY || 0);
  else if (letter == "s") {
    sheet.savedX = x;
    sheet.savedY = y;
  }
}

/** Takes the next printable byte of a code, of which `begun` has come, escape first. Returns the same, or "" at its end. */
export function continueCode(sheet: Sheet, begun: string, byte: string): string {
  const kind = begun[1];
  if (kind == "[") {
    if (byte < "@") return begun[LONGEST] ? "\x1b[?" : begun + byte;
    if (byte != "m" && !/[^\d;]/.test(begun.substr(2))) obey(sheet, byte, begun.substr(2).split(";"));
    return "";
  }
  // A string, such as a window's title, lasts until a control character.
  if (kind == "]") return begun;
  if (byte < "0") return "\x1b ";
  if (kind) return "";
  if (byte == "c") clearSheet(sheet);
  if (byte == "7" || byte == "8") obey(sheet, byte == "7" ? "s" : "u", []);
  return byte == "[" ? "\x1b[" : "]PX^_".includes(byte) ? "\x1b]" : "";
}
