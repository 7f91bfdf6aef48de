import * as I from "../instructions";
import type { Controller } from "../chip";

export function wrap(position: number): number {
  return ((position % I.DDRAM_SIZE) + I.DDRAM_SIZE) % I.DDRAM_SIZE;
}

/** An address that the sheets leave undefined counts as the next one that they define. */
export function positionOf(chip: Controller, address: number): number {
  if (address >= I.DDRAM_SIZE + chip.gap) return 0;
  return address < I.LINE_LENGTH ? address : Math.max(address - chip.gap, I.LINE_LENGTH);
}
