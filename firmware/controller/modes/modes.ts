// Any instruction, with its effect carried into the controller's copy.
import { change, rewind } from "../controller";
import { instruct, shiftDisplay, shortestShift } from "../display/operations";
import * as I from "../instructions";
import { seeking } from "../sequences";
import { positionOf, wrap } from "./addresses";
import type { Controller } from "../chip";

/** Runs work with the address counter counting up and the display still, whatever the entry mode. */
export function goingForwards<T>(chip: Controller, work: () => T): T {
  const other = chip.entry != I.FORWARDS;
  if (other) chip.bus.transfer(I.FORWARDS);
  const result = work();
  if (other) chip.bus.transfer(chip.entry);
  return result;
}

/** Notes an entry mode in the copy, and returns it. */
function setEntry(chip: Controller, entry: number): number {
  chip.forwards =
    entry == I.FORWARDS
      ? chip.bus
      : { transfer: (instruction, data) => goingForwards(chip, () => chip.bus.transfer(instruction, data)) };
  return (chip.entry = entry);
}

function setFunction(chip: Controller, bits: number): void {
  const gap = chip.gap;
  change(chip, (bus) => {
    chip.gap = bits & I.TWO_LINES ? I.LINE_GAP : 0;
    // The data length belongs to the wiring: any other would cut the chip off.
    bus.transfer((chip.functionSet = (bits & ~I.EIGHT_BIT) | (chip.functionSet & I.EIGHT_BIT)));
  });
  if (gap == chip.gap) return;
  // The sheets do not say what becomes of the text and the shift when the addresses change.
  rewind(chip);
  chip.inscribe(chip.contents(), 0);
}

/**
 * Carries out any instruction but Display Control, and returns the cursor's new position if it has one. `cursorAt` is where
 * it ought to be now: the address counter is moved there only when that matters.
 */
export function execute(chip: Controller, instruction: number, cursorAt: number): number | undefined {
  if (chip.admit) instruction = chip.admit(instruction);
  const direction = instruction & I.SHIFT_RIGHT ? 1 : -1;
  if (instruction >= I.SET_DDRAM_ADDRESS) {
    instruct(chip, seeking(chip, (cursorAt = positionOf(chip, instruction - I.SET_DDRAM_ADDRESS))));
    return cursorAt;
  }
  if (instruction >= I.SET_CGRAM_ADDRESS) {
    instruct(chip, instruction);
  } else if (instruction >= I.FUNCTION_SET) {
    setFunction(chip, instruction);
  } else if (instruction >= (I.SHIFT | I.SHIFT_DISPLAY)) {
    shiftDisplay(chip, -direction);
  } else if (instruction >= I.SHIFT) {
    instruct(chip, seeking(chip, cursorAt));
    instruct(chip, instruction);
    return wrap(cursorAt + direction);
  } else if (instruction >= I.ENTRY_MODE) {
    change(chip, (bus) => bus.transfer(setEntry(chip, instruction)));
  } else if (instruction) {
    // Clear sets the direction to increment.
    if (instruction == I.CLEAR) setEntry(chip, chip.entry | I.INCREMENT);
    rewind(chip, instruction == I.CLEAR);
    return 0;
  }
}

/** Writes from a position in the chip's own entry mode, and returns where its address counter ends up. */
export function stream(chip: Controller, position: number, codes: string): number {
  const direction = chip.entry & I.INCREMENT ? 1 : -1;
  change(chip, (bus) => {
    bus.transfer(seeking(chip, position), codes);
    E.toUint8Array(codes).forEach((code) => {
      chip.ddram[position] = code;
      position = wrap(position + direction);
    });
    if (chip.entry & I.AUTOSCROLL) chip.shifted = shortestShift(chip, chip.shifted + direction * codes.length);
  });
  return position;
}
