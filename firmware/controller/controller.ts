// Writing text, and keeping the copy true while anything is written.
import * as I from "./instructions";
import { recover } from "./restoring/restore";
import { instructSlowly } from "./sequences";
import type { Bus } from "../bus/bus";
import type { Controller } from "./chip";

/** Runs work that uses the bus, and alters the copy to match. If an earlier one was cut short, restores first. */
export function change<T>(chip: Controller, work: (bus: Bus) => T): T {
  if (chip.unsure++) recover(chip);
  const result = work(chip.bus);
  chip.unsure = 0;
  return result;
}

export function inscribe(this: Controller, codes: string, position: number): void {
  if (this.unsure++) recover(this);
  // `seeking`, without the fifth of a millisecond that a call takes.
  this.forwards.transfer(I.SET_DDRAM_ADDRESS + (position < I.LINE_LENGTH ? position : position + this.gap), codes);
  this.record(codes, position);
  this.unsure = 0;
}

export function contents(this: Controller): string {
  return E.toString(this.ddram);
}

/** Return Home, or with `blank` Clear Display. */
export function rewind(chip: Controller, blank?: boolean): void {
  change(chip, (bus) => {
    instructSlowly(chip, blank ? I.CLEAR : I.HOME);
    chip.shifted = 0;
    if (!blank) return;
    chip.ddram.fill(0x20);
    // Clear also sets the direction to increment.
    bus.transfer(chip.entry);
  });
}
