import { rewind } from "../controller";
import * as I from "../instructions";
import { synchronise } from "./restore";
import type { Controller } from "../chip";

/** Initialises a chip by instruction, and leaves it on and blank. */
export function initialise(chip: Controller): Controller {
  synchronise(chip, chip.bus.release ? chip.clearTime : 0);
  chip.bus.transfer(I.DISPLAY_CONTROL);
  rewind(chip, true);
  chip.bus.transfer(chip.control);
  return chip;
}
