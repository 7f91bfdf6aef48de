// Sequences of instructions that both ordinary work and recovery send.
import * as I from "./instructions";
import type { Bus } from "../bus/bus";
import type { Controller } from "./chip";

/** The instruction that puts the address counter at a position. */
export function seeking(chip: Controller, position: number): number {
  return I.SET_DDRAM_ADDRESS + (position < I.LINE_LENGTH ? position : position + chip.gap);
}

/** Sends Clear Display or Return Home, and waits for it. */
export function instructSlowly(chip: Controller, instruction: number): void {
  const bus = chip.bus;
  bus.transfer(instruction);
  if (bus.finish) bus.finish(chip.clearTime);
  else bus.wait(chip.clearTime);
}

/** Shifts the display, positive to the left. */
export function sendShifts(bus: Bus, cells: number): void {
  for (let count = Math.abs(cells); count--;) bus.transfer(I.SHIFT | I.SHIFT_DISPLAY | (cells < 0 ? I.SHIFT_RIGHT : 0));
}
