// What a terminal holds: its rows and its cursor.
import { overwrite } from "../row";
import type { Cells } from "../row";

export interface Sheet {
  readonly cols: number;
  readonly blankRow: string;
  readonly lines: Cells[];
  /** After a full row this is `cols`, and the next row is begun only when there is text for it. */
  x: number;
  y: number;
  savedX?: number;
  savedY?: number;
}

export function moveTo(sheet: Sheet, x: number, y: number): void {
  sheet.x = E.clip(x, 0, sheet.cols - 1) | 0;
  sheet.y = E.clip(y, 0, sheet.lines.length - 1) | 0;
}

export function clearSheet(sheet: Sheet): void {
  sheet.lines.fill(sheet.blankRow);
  sheet.x = sheet.y = 0;
}

export function newLine(sheet: Sheet): void {
  sheet.x = 0;
  if (sheet.lines[sheet.y + 1]) {
    sheet.y++;
  } else {
    sheet.lines.shift();
    sheet.lines.push(sheet.blankRow);
  }
}

/** Types cells that belong together, on the next row if this one has no room for them. */
export function type(sheet: Sheet, run: Cells): void {
  if (sheet.x + run.length > sheet.cols) newLine(sheet);
  sheet.lines[sheet.y] = overwrite(sheet.lines[sheet.y], sheet.x, run);
  sheet.x += run.length;
}

/** Blanks the cursor's row from one column up to another. */
export function erase(sheet: Sheet, from: number, to: number): void {
  sheet.lines[sheet.y] = overwrite(sheet.lines[sheet.y], from, sheet.blankRow.substring(from, to));
}
