// What a controller can do beyond writing text. Each of these keeps the controller's copy true.
import { change } from "../controller";
import * as I from "../instructions";
import { sendShifts } from "../sequences";
import type { Controller } from "../chip";

/** Sends an instruction that the copy has no record of. */
export function instruct(chip: Controller, instruction: number): void {
  change(chip, (bus) => bus.transfer(instruction));
}

/** `cursorStyle` counts off, block, line, both. */
export function setControl(chip: Controller, on: boolean, cursorStyle: number): void {
  const control = I.DISPLAY_CONTROL | (on ? I.DISPLAY_ON : 0) | cursorStyle;
  if (control != chip.control) change(chip, (bus) => bus.transfer((chip.control = control)));
}

/** The same shift, by the shorter way round. */
export function shortestShift(chip: Controller, cells: number): number {
  const length = chip.gap ? I.LINE_LENGTH : I.DDRAM_SIZE;
  return cells - length * Math.floor(cells / length + 0.5);
}

/** Shifts the display, positive to the left. */
export function shiftDisplay(chip: Controller, cells: number): void {
  change(chip, (bus) => {
    sendShifts(bus, shortestShift(chip, cells));
    chip.shifted = shortestShift(chip, chip.shifted + cells);
  });
}

/** Whether glyphs are 16 bytes each, so that two codes share one. */
export function isTall(chip: Controller): boolean {
  return (chip.functionSet & (I.TWO_LINES | I.TALL_FONT)) == I.TALL_FONT;
}

export function storeGlyph(chip: Controller, slot: number, rows: string): void {
  const dots = rows.padEnd(isTall(chip) ? 16 : 8, "\0");
  const cgram = chip.cgram || I.UNSET_DOTS.repeat(I.CGRAM_SIZE);
  change(chip, () => {
    chip.forwards.transfer(I.SET_CGRAM_ADDRESS + slot * 8, dots);
    chip.cgram = cgram.substr(0, slot * 8) + dots + cgram.substr(slot * 8 + dots.length);
  });
}
