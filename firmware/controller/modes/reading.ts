// Reading a chip's memories. Its bus must be able to.
import { change } from "../controller";
import * as I from "../instructions";
import { seeking } from "../sequences";
import { goingForwards } from "./modes";
import type { Controller } from "../chip";

/** Reads DDRAM from a position, or CGRAM from an address. */
export function readMemory(chip: Controller, glyphs: boolean, from: number, count: number): Uint8Array {
  return change(chip, (bus) => {
    const bytes = goingForwards(chip, () => {
      bus.transfer(glyphs ? I.SET_CGRAM_ADDRESS | from : seeking(chip, from));
      return bus.fetch!(count);
    });
    // A display shift straight after a CGRAM read may not be carried out.
    if (glyphs) bus.transfer(I.SET_DDRAM_ADDRESS);
    return bytes;
  });
}

/** Whether some bytes read back as the copy has them. `at` counts through DDRAM and then through CGRAM. */
export function isIntact(chip: Controller, at: number, count: number): boolean {
  if (at < I.DDRAM_SIZE) return E.toString(readMemory(chip, false, at, count)) == chip.contents().substr(at, count);
  const copy = chip.cgram!.substr(at - I.DDRAM_SIZE, count);
  // Only five bits of a CGRAM byte are dots, and not every chip stores the rest.
  return readMemory(chip, true, at - I.DDRAM_SIZE, count).every(
    (dots, index) => copy.substr(index, 1) == I.UNSET_DOTS || !((dots ^ copy.charCodeAt(index)) & 0x1f),
  );
}
