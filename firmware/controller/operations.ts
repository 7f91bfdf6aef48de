// What a controller can do beyond writing text. Each of these keeps the controller's copy true.
import * as I from "./instructions";
import type { Controller } from "./controller";

export function seek(chip: Controller, position: number): void {
  chip.bus.transfer(I.SET_DDRAM_ADDRESS + (position < I.LINE_LENGTH ? position : position + chip.gap));
}

/** Runs `work` with the address counter counting up and the display still, whatever the entry mode. */
export function forwards<T>(chip: Controller, work: () => T): T {
  if (chip.entry == I.FORWARDS) return work();
  chip.bus.transfer(I.FORWARDS);
  const result = work();
  chip.bus.transfer(chip.entry);
  return result;
}

/** `cursorStyle` counts off, block, line, both. */
export function setControl(chip: Controller, on: boolean, cursorStyle: number): void {
  const control = I.DISPLAY_CONTROL | (on ? I.DISPLAY_ON : 0) | cursorStyle;
  if (control != chip.control) chip.bus.transfer((chip.control = control));
}

/** Shifts the display, positive to the left, by the shorter way round. */
export function shiftDisplay(chip: Controller, cells: number): void {
  const length = chip.gap ? I.LINE_LENGTH : I.DDRAM_SIZE;
  const left = ((cells % length) + length) % length;
  const right = left > length / 2;
  for (let count = right ? length - left : left; count--;) {
    chip.bus.transfer(I.SHIFT | I.SHIFT_DISPLAY | (right ? I.SHIFT_RIGHT : 0));
    chip.shifted = (chip.shifted + (right ? length - 1 : 1)) % length;
  }
}

/** Whether glyphs are 16 bytes each, so that two codes share one. */
export function isTall(chip: Controller): boolean {
  return (chip.functionSet & (I.TWO_LINES | I.TALL_FONT)) == I.TALL_FONT;
}

export function storeGlyph(chip: Controller, slot: number, rows: string): void {
  const dots = rows.padEnd(isTall(chip) ? 16 : 8, "\0");
  forwards(chip, () => chip.bus.transfer(I.SET_CGRAM_ADDRESS + slot * 8, dots));
  const cgram = chip.cgram || I.UNSET_DOTS.repeat(I.CGRAM_SIZE);
  chip.cgram = cgram.substr(0, slot * 8) + dots + cgram.substr(slot * 8 + dots.length);
}

/** Reads DDRAM from a position, or CGRAM from an address. The bus must be able to. */
export function readMemory(chip: Controller, glyphs: boolean, from: number, count: number): Uint8Array {
  return forwards(chip, () => {
    if (glyphs) chip.bus.transfer(I.SET_CGRAM_ADDRESS | from);
    else seek(chip, from);
    return chip.bus.fetch!(count);
  });
}
