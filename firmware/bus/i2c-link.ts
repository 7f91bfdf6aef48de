import { refuse, wholeNumber } from "../support/checks";
import { warmUpIdly } from "../support/idle";
import { answering, findDisplay, refuseSilence } from "./i2c-probe";
import type { Bus } from "./bus";

const LONGEST_WRITE = 64;
/** A Raspberry Pi Pico gives up on a write after 50 ms. */
const LONGEST_WRITE_TIME = 0.04;

/** One device on an I2C bus. A bus takes it as its prototype. */
export interface Link extends Pick<Bus, "wire" | "address" | "wait" | "present"> {
  i2c: I2C;
  /** The least time that a byte and its acknowledge take. */
  wireTime: number;
  /** The most bytes that one write should carry. With 0, each is to be as short as it can be. */
  longest: number;
  /** One write. */
  post: (...data: unknown[]) => void;
}

/** Finds the device, which is at one of these addresses unless the user has said where. */
export type OpenLink = (usualAddresses: number[]) => Link;

function isHardware(i2c: I2C): boolean {
  return [1, 2, 3, 4].some((number) => (global["I2C" + number] as unknown) === i2c);
}

function wireTimeOf(i2c: I2C): number {
  const bitrate = (i2c._options && i2c._options.bitrate) || 100000;
  // Hardware rounds its divider by a few percent. Software I2C waits whole microseconds, four times a bit.
  return 9 * (isHardware(i2c) ? 0.95 / bitrate : 4e-6 * Math.floor(250000 / bitrate));
}

/**
 * If a plug is pulled in the middle of a write, an STM32 (whose ports have letters) waits half a second for each byte
 * that is left. Its software I2C never waits. Any other object may have the hardware behind it.
 */
function canStall(i2c: I2C): boolean {
  return global.B0 !== undefined && (isHardware(i2c) || !(i2c instanceof I2C));
}

/** With `search`, takes the first of the candidates that answers, and throws if none does. */
export function openLink(i2c: I2C, candidates: number[], search?: boolean, longWrites?: boolean): Link {
  if (!i2c || !i2c.writeTo) refuse("i2c", "an I2C bus", i2c);
  wholeNumber("address", candidates[0], 8, 0x77);
  const wait = warmUpIdly();
  // This scope lives as long as the display, so the other candidates are let go.
  if (search) candidates = [findDisplay(i2c, candidates, wait)];
  const address = candidates[0];
  const wireTime = wireTimeOf(i2c);
  const scl = Pin((i2c._options || {}).scl);
  return {
    post: i2c.writeTo.bind(i2c, address),
    i2c,
    wait,
    present: search ? () => (answering(i2c, candidates, wait) || candidates)[0] || refuseSilence(candidates) : undefined,
    // A program may make a new software bus on the same pins each time that it connects.
    wire: scl == null ? i2c : scl,
    address,
    wireTime,
    longest: canStall(i2c) && !longWrites ? 0 : Math.min(LONGEST_WRITE, (LONGEST_WRITE_TIME / wireTime) & ~1),
  };
}
