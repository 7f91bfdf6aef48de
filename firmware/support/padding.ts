// Espruino has no microsecond delay, reading its clock takes longer than most waits, and `setTime` can
// step it past any deadline. So the clock is read once, to time a native loop, and that loop does the waiting.
import { FASTEST_CLOCK, POWER_UP } from "../data/timing";

const SAMPLES = 10;
/** Samples are at least this long, so that one tick of a coarse clock is a small part of them. */
const SAMPLE_SECONDS = 2e-3;
/** A Pico's clock ticks this slowly just after boot. */
const COARSE_TICK = 31e-6;

/**
 * Returns the least time that one step of `spin` takes, once the display has had its power-up time.
 * Two lengths cancel the cost of the call. Interrupts and cache misses only ever lengthen a sample, so the
 * fastest is trusted; a clock stepped backwards is made to look like one more slow sample.
 */
export function warmUp(spin: (steps: number) => void): number {
  const clock = getTime;
  const time = (steps: number): number => {
    const start = clock();
    spin(steps);
    return Math.abs(clock() - start);
  };
  let steps = 25;
  let short = 1e3;
  let long = 0;
  for (let left = SAMPLES; left--;) {
    if (long - short < SAMPLE_SECONDS) {
      steps *= long - short < SAMPLE_SECONDS / 4 ? 4 : 2;
      long = 1e3;
      left = SAMPLES;
    }
    short = Math.min(short, time(1));
    long = Math.min(long, time(steps + 1));
  }
  const step = Math.max(long - short - COARSE_TICK, 1e-4) / FASTEST_CLOCK / steps;
  // The samples count towards the wait. A loop of no steps makes one.
  spin(Math.ceil(POWER_UP / step) - SAMPLES * steps);
  return step;
}
