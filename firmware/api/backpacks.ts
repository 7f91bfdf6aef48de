// The boards that stand between a serial bus and a parallel display.

import type { LightPins } from "./light";

export type BackpackName = "common" | "lcm1602" | "mjkdz" | "lcdxio" | "mcp23008" | "mcp23017-plate" | "74hc595";

/** Which of an expander's ports, 0 to 7, carries each signal. */
export interface BackpackMap {
  /** On I2C the chip is a PCF8574, unless this names a backpack that has another. */
  expander?: BackpackName;
  rs: number;
  rw?: number;
  e: number;
  /** A 40x4 panel's second enable. By default it takes the port of `rw`. */
  e2?: number;
  /** DB4..DB7. */
  data: number[];
  backlight?: number;
  /** A low level lights the backlight. */
  activeLow?: boolean;
}

/** A 74HC595 backpack's one wire beside SPI. */
export interface LatchWiring<P> extends LightPins<P> {
  latch: P;
}
