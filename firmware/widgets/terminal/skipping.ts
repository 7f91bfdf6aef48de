// What keeps a terminal up with a flood: text that will have scrolled off by the next drawing is never typed.
import { NOT_ASCII } from "../row";
import { clearSheet } from "./sheet";
import type { Sheet } from "./sheet";

/** How many of the last bytes are searched. */
const TAIL = 1024;
/** Any code but those for colour and for erasing a row could take the cursor up. */
const RISING = /\x1b\[[\d;]*[^\d;mK]|\x1b[8c]/;

/**
 * Wherever the cursor is, as many line ends as there are rows take it to the bottom, and as many again scroll everything
 * off. If the text ends so, this prepares the sheet and returns the lines that stay.
 */
export function lastLines(sheet: Sheet, text: string): string | undefined {
  const rows = sheet.lines.length;
  const lines = text.substr(-TAIL).split("\n");
  if (lines.length <= 2 * rows) return;
  const scrolling = lines.slice(-2 * rows).join("\n");
  if (scrolling.includes("\f") || (scrolling.includes("\x1b") && RISING.test(scrolling))) return;
  clearSheet(sheet);
  return lines.slice(-rows).join("\n");
}

/** Of a text that is nothing but letters, whole rows can be left out while two sheets of it remain. */
export function lastLetters(sheet: Sheet, text: string): string {
  const spare = Math.floor(text.length / sheet.cols) - 2 * sheet.lines.length;
  return spare > 0 && !NOT_ASCII.test(text) ? text.substr(spare * sheet.cols) : text;
}
