/** The least that the chip needs, in seconds, with its oscillator at the slowest. */
export interface Timing {
  /** tcycE. On every sheet PWEH fits in half of it, the data setup time in a quarter, and the other setup and hold times in an eighth. */
  enableCycle: number;
  /** An ordinary instruction or a data write. */
  byteTime: number;
  /** Clear Display or Return Home. */
  clearTime: number;
}

/** The datasheets ask for over 40 ms between power-up and the first instruction. */
export const POWER_UP = 0.041;

/** A Pico has no crystal for its clock, which can run this much fast soon after boot. */
export const FASTEST_CLOCK = 1.15;

/** Microseconds on the sheet to seconds with the oscillator 30% slow. */
const AT_SLOWEST = 1.429e-6;

/** Takes a sheet's figures, in ns and us. Those left out are the slowest of all the sheets. */
export function slowestTiming(slow: number, cycle?: number, byte?: number, clear?: number): Timing {
  return {
    enableCycle: (cycle || 1200) * 1e-9,
    byteTime: (byte || 46) * slow * AT_SLOWEST,
    clearTime: (clear || 1640) * slow * AT_SLOWEST,
  };
}
