import { controllerMethods } from "./controller";
import * as I from "./instructions";
import type { Bus, Timing } from "../bus/bus";
import type { Controller } from "./controller";

/** The slowest controllers need this long after their first function set. */
const FIRST_FUNCTION_SET = 4.1e-3;

/** Brings a chip into step with its bus, from any state. `delay` is how long it may still be busy. */
export function synchronise(chip: Controller, delay: number): void {
  const bus = chip.bus;
  if (bus.release) bus.release();
  bus.wait(delay);
  // Three function sets reach 8-bit mode from any state, even half-way through a byte.
  // The first can complete a Return Home, so it gets the long wait. A fourth leaves 8-bit mode again.
  for (let round = 0; round < (bus.eightBit ? 3 : 4); round++) {
    bus.strobe(round < 3 ? chip.functionSet | I.EIGHT_BIT : chip.functionSet);
    bus.wait(round ? chip.clearTime / 8 : Math.max(chip.clearTime, FIRST_FUNCTION_SET));
  }
  bus.transfer(chip.functionSet);
}

/** Initialises a chip by instruction, and leaves it on and blank. */
export function createController(bus: Bus, timing: Timing, twoLines: boolean): Controller {
  const chip = {
    __proto__: controllerMethods,
    bus,
    ddram: "",
    gap: twoLines ? I.LINE_GAP : 0,
    clearTime: timing.clearTime,
    functionSet: I.FUNCTION_SET | (bus.eightBit ? I.EIGHT_BIT : 0) | (twoLines ? I.TWO_LINES : 0),
    control: I.DISPLAY_CONTROL | I.DISPLAY_ON,
    entry: I.FORWARDS,
  } as unknown as Controller;
  synchronise(chip, bus.release ? timing.clearTime : 0);
  bus.transfer(I.DISPLAY_CONTROL);
  chip.rewind(true);
  bus.transfer(chip.control);
  return (bus.owner = chip);
}
