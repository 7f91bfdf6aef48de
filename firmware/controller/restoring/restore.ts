// Bringing a chip from any state to the one that its copy has.
import * as I from "../instructions";
import { instructSlowly, seeking, sendShifts } from "../sequences";
import type { Controller } from "../chip";

/** The slowest controllers need this long after their first function set. */
const FIRST_FUNCTION_SET = 4.1e-3;
/** A stray Clear on a slow clone is over by then. */
const LONGEST_INSTRUCTION = 5e-3;

/** Brings a chip into step with its bus. `delay` is how long it may still be busy. */
export function synchronise(chip: Controller, delay = LONGEST_INSTRUCTION): void {
  const bus = chip.bus;
  if (bus.release) bus.release();
  bus.wait(delay);
  if (chip.resynchronise) return chip.resynchronise(delay);
  // Three function sets reach 8-bit mode from any state, even half-way through a byte.
  // The first can complete a Return Home, so it gets the long wait. A fourth leaves 8-bit mode again.
  for (let round = 0; round < (bus.eightBit ? 3 : 4); round++) {
    bus.strobe(round < 3 ? chip.functionSet | I.EIGHT_BIT : chip.functionSet);
    bus.wait(round ? chip.clearTime / 8 : Math.max(chip.clearTime, FIRST_FUNCTION_SET));
  }
  bus.transfer(chip.functionSet);
}

/** Sends again what cannot be read back. It changes nothing on a chip that has it already. */
export function restoreModes(chip: Controller): void {
  instructSlowly(chip, I.HOME);
  sendShifts(chip.bus, chip.shifted);
  chip.bus.transfer(chip.entry);
  chip.bus.transfer(chip.control);
}

export function restoreText(chip: Controller, from: number, count: number): void {
  chip.forwards.transfer(seeking(chip, from), chip.contents().substr(from, count));
}

export function restoreGlyphs(chip: Controller, from: number, count: number): void {
  if (chip.cgram) chip.forwards.transfer(I.SET_CGRAM_ADDRESS + from, chip.cgram.substr(from, count));
}

/** Within a change: makes the chip match its copy, with no Clear. `delay` is how long it may still be busy. */
export function recover(chip: Controller, delay?: number): void {
  if (chip.bus.present) chip.bus.present();
  synchronise(chip, delay);
  // First, since a bus that can read learns from Return Home how slow the chip has become.
  restoreModes(chip);
  restoreGlyphs(chip, 0, I.CGRAM_SIZE);
  restoreText(chip, 0, I.DDRAM_SIZE);
}
