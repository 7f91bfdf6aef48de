import { contents, inscribe } from "./controller";
import * as I from "./instructions";
import type { Bus } from "../bus/bus";
import type { Timing } from "../data/timing";
import type { Controller } from "./chip";

/** Nothing is sent yet. */
export function createController(bus: Bus, timing: Timing, twoLines?: boolean): Controller {
  const ddram = new Uint8Array(I.DDRAM_SIZE);
  // Properties are looked for in this order.
  return {
    unsure: 0,
    forwards: bus,
    gap: twoLines ? I.LINE_GAP : 0,
    record: ddram.set.bind(ddram),
    inscribe,
    contents,
    bus,
    ddram,
    entry: I.FORWARDS,
    clearTime: timing.clearTime,
    functionSet: I.FUNCTION_SET | (bus.eightBit ? I.EIGHT_BIT : 0) | (twoLines ? I.TWO_LINES : 0),
    control: I.DISPLAY_CONTROL | I.DISPLAY_ON,
    shifted: 0,
  };
}
