import * as I from "./instructions";
import { forwards, readMemory, shiftDisplay } from "./operations";
import { synchronise } from "./initialise";
import type { Controller } from "./controller";

/** A stray Clear on a slow clone is over by then. */
const LONGEST_INSTRUCTION = 5e-3;

/** Sends again what cannot be read back. It changes nothing on a chip that has it already. */
export function restoreModes(chip: Controller): void {
  const shifted = chip.shifted;
  chip.bus.transfer(chip.functionSet);
  chip.rewind();
  try {
    shiftDisplay(chip, shifted);
  } finally {
    chip.shifted = shifted;
  }
  chip.bus.transfer(chip.entry);
  chip.bus.transfer(chip.control);
}

/** Makes the chip match its copy, from any state and with no Clear. `delay` is how long it may still be busy. */
export function restore(chip: Controller, delay?: number): void {
  const bus = chip.bus;
  try {
    if (bus.present) bus.present();
    bus.broken = false;
    synchronise(chip, delay || LONGEST_INSTRUCTION);
    restoreModes(chip);
    forwards(chip, () => {
      if (chip.cgram) bus.transfer(I.SET_CGRAM_ADDRESS, chip.cgram);
      bus.transfer(I.SET_DDRAM_ADDRESS, chip.ddram);
    });
  } catch (error) {
    bus.broken = true;
    throw error;
  }
}

/** Whether one of `parts` equal parts of each memory reads back as its copy has it. */
export function isIntact(chip: Controller, part: number, parts: number): boolean {
  return [chip.ddram, chip.cgram].every((copy, glyphs) => {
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
