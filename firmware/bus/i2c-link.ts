import { refuse, wholeNumber } from "../support/checks";
import { warmUpIdly } from "../support/idle";
import { answering, findDisplay, refuseSilence } from "./i2c-probe";
import type { Bus } from "./bus";

// If a plug is pulled in the middle of a write, a Pico waits half a second for each byte that is left.
const LONGEST_WRITE = 64;
const LONGEST_WARY_WRITE = 16;

/** One device on an I2C bus. A bus takes it as its prototype. */
export interface Link extends Pick<Bus, "wire" | "address" | "wait" | "present"> {
  i2c: I2C;
  /** The least time that a byte and its acknowledge take. */
  wireTime: number;
  /** The most that one write should carry after its first byte. */
  longest: number;
  /** One write. */
  post: (...data: unknown[]) => void;
}

/** Finds the device, which is at one of these addresses unless the user has said where. */
export type OpenLink = (usualAddresses: number[]) => Link;

function wireTime(i2c: I2C): number {
  const bitrate = (i2c._options && i2c._options.bitrate) || 100000;
  const globals = global as unknown as Record<string, unknown>;
  const hardware = [1, 2, 3, 4].some((number) => globals["I2C" + number] === i2c);
  // Hardware rounds its divider by a few percent. Software I2C waits whole microseconds, four times a bit.
  return 9 * (hardware ? 0.95 / bitrate : 4e-6 * Math.floor(250000 / bitrate));
}

/**
 * With `search`, takes the first of the candidates that answers, and throws if none does.
 * It is `wary` if the display may be unplugged at any moment.
 */
export function openLink(i2c: I2C, candidates: number[], search?: boolean, wary?: boolean): Link {
  if (!i2c || !i2c.writeTo) refuse("i2c", "an I2C bus", i2c);
  wholeNumber("address", candidates[0], 8, 0x77);
  const wait = warmUpIdly();
  // This scope lives as long as the display, so the other candidates are let go.
  if (search) candidates = [findDisplay(i2c, candidates, wait)];
  const address = candidates[0];
  const scl = Pin((i2c._options || {}).scl);
  return {
    post: i2c.writeTo.bind(i2c, address),
    i2c,
    wait,
    present: search ? () => (answering(i2c, candidates, wait) || candidates)[0] || refuseSilence(candidates) : undefined,
    // A program may make a new software bus on the same pins each time that it connects.
    wire: scl == null ? i2c : scl,
    address,
    wireTime: wireTime(i2c),
    longest: wary ? LONGEST_WARY_WRITE : LONGEST_WRITE,
  };
}
