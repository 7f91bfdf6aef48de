import { positionOf } from "../controller/addresses";
import { CGRAM_SIZE, DDRAM_SIZE } from "../controller/instructions";
import { readMemory } from "../controller/reading";
import { wholeNumber } from "../support/checks";
import { oneOf } from "../support/choices";
import { WRITTEN } from "./events";
import { cursorChip, seekCursor } from "./look";
import type { Screen } from "./screen";

/** `read`, on a bus that can. */
export function readBack(screen: Screen, what: unknown, address: number, count: number): number | Uint8Array {
  const kind = oneOf("what", what, ["address", "ddram", "cgram"]);
  const chip = cursorChip(screen);
  if (!kind) {
    seekCursor(screen);
    return chip.change((bus) => bus.fetch!())[0] & 0x7f;
  }
  const glyphs = kind == 2;
  wholeNumber("address", address, 0, (glyphs ? CGRAM_SIZE : DDRAM_SIZE + chip.gap) - 1);
  wholeNumber("count", count, 1, glyphs ? CGRAM_SIZE : DDRAM_SIZE);
  const bytes = readMemory(chip, glyphs, glyphs ? address : positionOf(chip, address), count);
  screen.tell(WRITTEN);
  return bytes;
}
