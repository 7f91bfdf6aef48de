// A row that is being drawn on. While it is ASCII it is one string, which is quicker and smaller than a list of cells.

/** As `cellsOf` gives them, an empty cell is the second half of the character before it. */
export type Cells = string | string[];

export const NOT_ASCII = /[^ -~]/;

function listOf(cells: Cells): string[] {
  return typeof cells != "string" ? cells : cells ? cells.split("") : [];
}

export function textIn(cells: Cells): string {
  return typeof cells == "string" ? cells : cells.join("");
}

/** The row with `run` in the place of its cells from `col` on. A character that loses one half loses both. */
export function overwrite(row: Cells, col: number, run: Cells): Cells {
  const end = col + run.length;
  if (typeof row == "string" && typeof run == "string") return row.substr(0, col) + run + row.substr(end);
  const cells = listOf(row);
  if (cells[col] === "") cells[col - 1] = " ";
  if (cells[end] === "") cells[end] = " ";
  return cells.slice(0, col).concat(listOf(run), cells.slice(end));
}
