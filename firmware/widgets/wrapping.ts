// Breaks a text into rows.
import { textOf, wholeNumber } from "../support/checks";
import { cellsOf } from "../text/cells";
import { NOT_ASCII, textIn } from "./row";
import type { Lcd } from "../api";
import type { Cells } from "./row";

/** One character of UTF-8 or Latin-1, with the bytes of an accent that combines with it. */
const CHARACTER = /[^\xc2-\xf4]\xcc[\x80-\xbf]|[\xc2-\xf4][\x80-\xbf]*|./g;

/** Only a display knows which characters take two of its cells. */
function cellsIn(word: string, lcd?: Lcd): Cells {
  if (!NOT_ASCII.test(word)) return word;
  let cells: string[] = [];
  word.match(CHARACTER)!.forEach((character) => (cells = cells.concat(lcd ? cellsOf(lcd, character) : character)));
  return cells;
}

export function wrapText(value: unknown, width: number, lcd?: Lcd): string[] {
  const text = E.toString(textOf("text", value), "");
  wholeNumber("width", width, 1, 999);
  const rows: string[] = [];
  let row = "";
  let used = 0;

  function endRow(): void {
    rows.push(row);
    row = "";
    used = 0;
  }

  text.split("\n").forEach((line) => {
    // Spaces count only once a word follows them on the same row.
    let spaces = -1;
    line
      .replace(/\r/g, "")
      .replace(/\t/g, " ")
      .split(" ")
      .forEach((word) => {
        spaces++;
        let cells = cellsIn(word, lcd);
        if (!cells.length) return;
        if (used + spaces + cells.length > width) {
          if (used) endRow();
          spaces = 0;
        }
        while (cells.length > width) {
          const cut = cells[width] === "" && width > 1 ? width - 1 : width;
          rows.push(textIn(cells.slice(0, cut)));
          cells = cells.slice(cut);
        }
        row += " ".repeat(spaces) + textIn(cells);
        used += spaces + cells.length;
        spaces = 0;
      });
    endRow();
  });
  return rows;
}
