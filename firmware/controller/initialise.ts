import { controllerMethods } from "./controller";
import * as I from "./instructions";
import { synchronise } from "./restore";
import type { Bus, Timing } from "../bus/bus";
import type { Controller } from "./chip";

/** Initialises a chip by instruction, and leaves it on and blank. `fit` makes a variant of it. */
export function createController(
  bus: Bus,
  timing: Timing,
  twoLines: boolean,
  fit?: (chip: Controller) => void,
): Controller {
  const ddram = new Uint8Array(I.DDRAM_SIZE);
  const chip = {
    __proto__: controllerMethods,
    unsure: false,
    bus,
    entry: I.FORWARDS,
    record: ddram.set.bind(ddram),
    ddram,
    gap: twoLines ? I.LINE_GAP : 0,
    clearTime: timing.clearTime,
    functionSet: I.FUNCTION_SET | (bus.eightBit ? I.EIGHT_BIT : 0) | (twoLines ? I.TWO_LINES : 0),
    control: I.DISPLAY_CONTROL | I.DISPLAY_ON,
  } as unknown as Controller;
  if (fit) fit(chip);
  synchronise(chip, bus.release ? timing.clearTime : 0);
  bus.transfer(I.DISPLAY_CONTROL);
  chip.rewind(true);
  bus.transfer(chip.control);
  return chip;
}
