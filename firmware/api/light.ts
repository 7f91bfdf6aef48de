// The backlight and the contrast, as a program sees them.

/** On or off, a brightness from 0 to 1, or a colour as "#rrggbb". */
export type Light = boolean | number | string;
export type BacklightMode = "active-high" | "active-low" | "open-drain";
/** "0x2D" is the unidentified chip at that address on DFRobot's RGB V2.0. */
export type BacklightChip = "PCA9633" | "SGM31323" | "SN3193" | "0x2D";

/** Pins that any bus can have beside it. */
export interface LightPins<P> {
  /** Switches and dims the backlight through a transistor; high is on. */
  backlight?: P;
  /** "active-high" by default. With "active-low", low is on. With "open-drain", the pin floats for on, and is never driven high. */
  backlightMode?: BacklightMode;
  /** PWM, which reaches V0 through a filter. */
  contrast?: P;
}

/** A chip that drives the backlight, on the display's own I2C bus. */
export interface LightChipOptions {
  backlightChip?: BacklightChip;
  /** By default, the chip's usual addresses are tried. */
  backlightAddress?: number;
}
