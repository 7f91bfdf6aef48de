// Reading a chip's memories. Its bus must be able to.
import * as I from "./instructions";
import { seeking } from "./operations";
import type { Controller } from "./chip";

/** Reads DDRAM from a position, or CGRAM from an address. */
export function readMemory(chip: Controller, glyphs: boolean, from: number, count: number): Uint8Array {
  return chip.change((bus) => {
    const other = chip.entry != I.FORWARDS;
    if (other) bus.transfer(I.FORWARDS);
    bus.transfer(glyphs ? I.SET_CGRAM_ADDRESS | from : seeking(chip, from));
    const bytes = bus.fetch!(count);
    if (other) bus.transfer(chip.entry);
    // A display shift straight after a CGRAM read may not be carried out.
    if (glyphs) bus.transfer(I.SET_DDRAM_ADDRESS);
    return bytes;
  });
}

/** Whether one of `parts` equal parts of each memory reads back as its copy has it. */
export function isIntact(chip: Controller, part: number, parts: number): boolean {
  return [chip.contents(), chip.cgram].every((copy, glyphs) => {
    if (!copy) return true;
    const count = copy.length / parts;
    const from = part * count;
    const read = readMemory(chip, !!glyphs, from, count);
    // Only five bits of a CGRAM byte are dots, and not every chip stores the rest.
    if (glyphs)
      return read.every(
        (dots, index) => copy[from + index] == I.UNSET_DOTS || !((dots ^ copy.charCodeAt(from + index)) & 0x1f),
      );
    return E.toString(read) == copy.substr(from, count);
  });
}
