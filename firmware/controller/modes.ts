// Any instruction, with its effect carried into the controller's copy.
import * as I from "./instructions";
import { instruct, seeking, shiftDisplay, shortestShift } from "./operations";
import type { Controller } from "./chip";
import type { Modes } from "../api";

/** What an instruction means for whoever keeps the cursor and the display settings. */
export interface Effect {
  /** The cursor's new position. */
  movedTo?: number;
  movedBy?: number;
  shown?: boolean;
  cursorStyle?: number;
}

export function wrap(position: number): number {
  return ((position % I.DDRAM_SIZE) + I.DDRAM_SIZE) % I.DDRAM_SIZE;
}

/** An address that the sheets leave undefined counts as the next one that they define. */
export function positionOf(chip: Controller, address: number): number {
  if (address >= I.DDRAM_SIZE + chip.gap) return 0;
  return address < I.LINE_LENGTH ? address : Math.max(address - chip.gap, I.LINE_LENGTH);
}

function setEntry(chip: Controller, entry: number): void {
  chip.change((bus) => bus.transfer((chip.entry = entry)));
}

function setFunction(chip: Controller, bits: number): void {
  const gap = chip.gap;
  chip.change((bus) => {
    chip.gap = bits & I.TWO_LINES ? I.LINE_GAP : 0;
    // The data length belongs to the wiring: any other would cut the chip off.
    bus.transfer((chip.functionSet = (bits & ~I.EIGHT_BIT) | (chip.functionSet & I.EIGHT_BIT)));
  });
  if (gap == chip.gap) return;
  // The sheets do not say what becomes of the text and the shift when the addresses change.
  chip.rewind();
  chip.store(chip.contents(), 0);
}

/** `cursorAt` is where the address counter ought to be, since it is moved only when that matters. */
export function execute(chip: Controller, instruction: number, cursorAt: number): Effect {
  if (chip.admit) instruction = chip.admit(instruction);
  if (instruction >= I.SET_DDRAM_ADDRESS) {
    const movedTo = positionOf(chip, instruction - I.SET_DDRAM_ADDRESS);
    instruct(chip, seeking(chip, movedTo));
    return { movedTo };
  }
  if (instruction >= I.SET_CGRAM_ADDRESS) {
    instruct(chip, instruction);
  } else if (instruction >= I.FUNCTION_SET) {
    setFunction(chip, instruction);
  } else if (instruction >= I.SHIFT) {
    const movedBy = instruction & I.SHIFT_RIGHT ? 1 : -1;
    if (instruction & I.SHIFT_DISPLAY) {
      shiftDisplay(chip, -movedBy);
    } else {
      instruct(chip, seeking(chip, cursorAt));
      instruct(chip, instruction);
      return { movedBy };
    }
  } else if (instruction >= I.DISPLAY_CONTROL) {
    return { shown: !!(instruction & I.DISPLAY_ON), cursorStyle: instruction & (I.CURSOR_LINE | I.CURSOR_BLINK) };
  } else if (instruction >= I.ENTRY_MODE) {
    setEntry(chip, instruction);
  } else if (instruction) {
    if (instruction == I.CLEAR && !(chip.entry & I.INCREMENT)) setEntry(chip, chip.entry | I.INCREMENT);
    chip.rewind(instruction == I.CLEAR);
    return { movedTo: 0 };
  }
  return {};
}

/** The instructions that bring a chip to these modes. */
export function instructionsFor(chip: Controller, modes: Modes): number[] {
  const withBit = (bits: number, bit: number, on: boolean): number => (on ? bits | bit : bits & ~bit);
  let entry = chip.entry;
  let functionSet = chip.functionSet;
  if (modes.direction) entry = withBit(entry, I.INCREMENT, modes.direction == "right");
  if (modes.autoscroll != null) entry = withBit(entry, I.AUTOSCROLL, modes.autoscroll);
  if (modes.font) functionSet = withBit(functionSet, I.TALL_FONT, modes.font == "tall");
  if (modes.lines || modes.font == "tall") functionSet = withBit(functionSet, I.TWO_LINES, modes.lines == 2);
  return [functionSet, entry];
}

/** Writes from a position in the chip's own entry mode, and returns where its address counter ends up. */
export function stream(chip: Controller, position: number, codes: string): number {
  const direction = chip.entry & I.INCREMENT ? 1 : -1;
  chip.change((bus) => {
    bus.transfer(seeking(chip, position), codes);
    E.toUint8Array(codes).forEach((code) => {
      chip.ddram[position] = code;
      position = wrap(position + direction);
    });
    if (chip.entry & I.AUTOSCROLL) chip.shifted = shortestShift(chip, chip.shifted + direction * codes.length);
  });
  return position;
}
