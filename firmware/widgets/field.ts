/** Joins `width` cells. A two-cell character that the field would cut in half becomes a space. */
export function field(cells: string[], from: number, width: number): string {
  const kept = cells.slice(from, from + width);
  if (kept[0] === "") kept[0] = " ";
  if (width && cells[from + width] === "") kept[width - 1] = " ";
  return kept.join("");
}
