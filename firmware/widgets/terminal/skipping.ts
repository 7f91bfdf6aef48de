// What keeps a terminal up with a flood: text that will be gone by the next drawing is never typed.
import { NOT_ASCII } from "../row";

/** Any code but those for colour and for erasing a row could take the cursor up. */
const RISING = /\x1b\[[\d;]*[^\d;mK]|\x1b[8c]/;

/**
 * Wherever the cursor is, as many line ends as there are rows take it to the bottom, and as many again scroll everything
 * off. After a form feed, half of those are enough. If the text ends so, this is where the lines that stay begin.
 */
function lastLines(text: string, rows: number): number | undefined {
  let at = text.length;
  let from;
  for (let ends = 1; ends <= 2 * rows && at >= 0; ends++) {
    at = at ? text.lastIndexOf("\n", at - 1) : -1;
    if (ends == rows && at >= 0) from = at + 1;
  }
  if (at < 0 && text[0] != "\f") return;
  const scrolling = text.substr(at < 0 ? 1 : at);
  if (!scrolling.includes("\f") && !(scrolling.includes("\x1b") && RISING.test(scrolling))) return from;
}

/** A text that leaves the same on a sheet of this size, and is shorter if that can be. */
export function shortened(all: string, cols: number, rows: number): string {
  // In a flat copy, a place is found without walking there.
  const text = E.toString(all, "");
  const from = lastLines(text, rows) || Math.max(text.lastIndexOf("\f"), text.lastIndexOf("\x1b[2J"));
  if (from > 0) return "\f" + text.substr(from);
  // Of nothing but letters, whole rows can go while two sheets of them remain. The first may be the end of a code.
  const spare = Math.floor(text.length / cols) - 2 * rows - 3;
  return spare > 0 && !NOT_ASCII.test(text) ? text.substr(0, 3 * cols) + text.substr((spare + 3) * cols) : text;
}
