import { change } from "../controller/controller";
import type { Screen } from "./screen";

/** `inscribe`, but only from the first cell that differs to the last. */
export function amend(screen: Screen, codes: string, position: number): void {
  let from = 0;
  let end = codes.length;
  const old = screen.surface.contents().substr(position, end);
  // If nothing differs from the copy, a chip may still differ from it.
  if (old == codes) return screen.chips.forEach((chip) => chip.unsure && change(chip, Boolean));
  while (old[from] == codes[from++]);
  while (old[--end] == codes[end]);
  screen.surface.inscribe(codes.substring(--from, end + 1), position + from);
}
