import { assignSlots } from "../text/slots";
import type { Screen } from "./screen";

/** Gives glyphs to the changed rows of a `show`, which it makes whole. `texts` is what will count as asked. */
export function supplyRows(screen: Screen, changed: string[], texts: Screen["asked"]): void {
  changed.forEach((codes, row) => {
    screen.asked[row] = undefined;
    changed[row] = codes.padEnd(screen.cols).substr(0, screen.cols);
  });
  // If some had to do without a glyph, the next `show` tries them again.
  if (!assignSlots(screen, changed, screen.starts)) texts.fill(undefined);
}
