// Drawing for games: sprites go anywhere, and are clipped at the edges of the glass.
import { refuse, textOf } from "../support/checks";
import { cellsOf } from "../text/cells";
import { checkLcd } from "./checks";
import { NOT_ASCII, overwrite, textIn } from "./row";
import type { Canvas, Lcd } from "../api";
import type { Cells } from "./row";

function cellAt(name: string, place: number): number {
  if (typeof place != "number" || !isFinite(place)) refuse(name, "a number", place);
  return Math.floor(place);
}

export function canvas(lcd: Lcd): Canvas {
  checkLcd(lcd);
  let rows: Cells[];

  function clear(): void {
    rows = new Array<Cells>(lcd.rows).fill(" ".repeat(lcd.cols));
  }

  function drawRow(col: number, row: number, text: string): void {
    if (!rows[row] || col >= lcd.cols) return;
    const cells = NOT_ASCII.test(text) ? cellsOf(lcd, text) : text;
    const run = cells.slice(col < 0 ? -col : 0, lcd.cols - col);
    if (!run.length) return;
    // Half of a two-cell character cannot be shown.
    if (run[0] === "") (run as string[])[0] = " ";
    if (cells[lcd.cols - col] === "") (run as string[])[run.length - 1] = " ";
    rows[row] = overwrite(rows[row], col < 0 ? 0 : col, run);
  }

  clear();
  return {
    draw(col, row, picture) {
      const left = cellAt("col", col);
      const top = cellAt("row", row);
      const lines = picture instanceof Array ? picture : textOf("picture", picture).split("\n");
      lines.forEach((line, index) => drawRow(left, top + index, textOf("a row", line)));
    },
    clear,
    show: () => lcd.show(rows.map(textIn)),
  };
}
