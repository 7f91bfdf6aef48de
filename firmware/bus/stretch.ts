import type { Timing } from "../data/timing";
import type { Pacing } from "./bus";

/**
 * For a board so fast that the steps of a word are too short for the chip: returns a way to shift words out in which
 * each state is repeated for as long as it takes. A state with E low comes first, so that RS has settled.
 */
export function stretching(pins: Pin[], pacing: Pacing, timing: Timing): (words: unknown) => void {
  const count = Math.ceil(timing.enableCycle / 2 / pacing.stepTime);
  return function shift(words) {
    if (typeof words != "number") return (words as unknown[]).forEach(shift);
    const states = [24, 0, 8, 16, 24].map((bits): Repeated => ({ data: words >> bits, count }));
    shiftOut(pins, {}, states);
    shiftOut(pins, pacing.pace, 0);
  };
}
