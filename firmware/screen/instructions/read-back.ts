import { change } from "../../controller/controller";
import { positionOf } from "../../controller/modes/addresses";
import { CGRAM_SIZE, DDRAM_SIZE } from "../../controller/instructions";
import { readMemory } from "../../controller/modes/reading";
import { refuse, wholeNumber } from "../../support/checks";
import { oneOf } from "../../support/choices";
import { WRITTEN, tell } from "../events";
import { cursorChip, seekCursor } from "../look/look";
import type { Screen } from "../screen";

export function read(this: Screen, what: unknown, address: number, count: number): number | Uint8Array {
  if (!this.chips[0].bus.fetch) refuse("rw", "wired in order to read", undefined);
  const kind = oneOf("what", what, ["address", "ddram", "cgram"]);
  const chip = cursorChip(this);
  if (!kind) {
    seekCursor(this);
    return change(chip, (bus) => bus.fetch!())[0] & 0x7f;
  }
  const glyphs = kind == 2;
  wholeNumber("address", address, 0, (glyphs ? CGRAM_SIZE : DDRAM_SIZE + chip.gap) - 1);
  wholeNumber("count", count, 1, glyphs ? CGRAM_SIZE : DDRAM_SIZE);
  const bytes = readMemory(chip, glyphs, glyphs ? address : positionOf(chip, address), count);
  tell(this, WRITTEN);
  return bytes;
}
