import { assignSlots } from "../text/slots";
import type { Screen } from "./screen";

/** Gives glyphs to the changed rows of a `show`, which it makes whole. Returns whether there was a slot for each. */
export function supplyRows(screen: Screen, changed: string[]): boolean {
  changed.forEach((codes, row) => {
    screen.asked[row] = undefined;
    changed[row] = codes.padEnd(screen.cols).substr(0, screen.cols);
  });
  return assignSlots(screen, changed, screen.starts);
}
