import type { Bus } from "./bus";

const LONGEST_WRITE = 64;
/** A Raspberry Pi Pico gives up on a write after 50 ms. */
const LONGEST_WRITE_TIME = 0.04;

/** One device on an I2C bus. A bus takes it as its prototype. */
export interface Link extends Pick<Bus, "wire" | "address" | "wait" | "present" | "cellCost"> {
  i2c: I2C;
  /** The least time that a byte and its acknowledge take. */
  wireTime: number;
  /** The most bytes that one write should carry. With 0, each is to be as short as it can be. */
  longest: number;
  /** One write. */
  post: (...data: unknown[]) => void;
}

export function openLink(i2c: I2C, address: number, wait: Bus["wait"], longWrites?: boolean): Link {
  const setup = i2c._options || {};
  const bitrate = setup.bitrate || 100000;
  const isHardware = [1, 2, 3, 4].some((number) => (global["I2C" + number] as unknown) === i2c);
  // Hardware rounds its divider by a few percent. Software I2C waits whole microseconds, four times a bit.
  const wireTime = 9 * (isHardware ? 0.95 / bitrate : 4e-6 * Math.floor(250000 / bitrate));
  // If a plug is pulled in the middle of a write, an STM32 (whose ports have letters) waits half a second for each byte
  // that is left. Its software I2C never waits. Any other object may have the hardware behind it.
  const canStall = global.B0 !== undefined && (isHardware || !(i2c instanceof I2C));
  return {
    post: i2c.writeTo.bind(i2c, address),
    i2c,
    wait,
    // A program may make a new software bus on the same pins each time that it connects.
    wire: Pin(setup.scl) ?? i2c,
    address,
    wireTime,
    longest: canStall && !longWrites ? 0 : Math.min(LONGEST_WRITE, LONGEST_WRITE_TIME / wireTime) & ~1,
  };
}
