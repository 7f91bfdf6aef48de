// What is worked out about a display before a pin moves. The host does that for the config's display, and the board
// for one that a program connects by itself. So it is plain data.
import type { Timing } from "./timing";
import type { BacklightMode, RomName } from "../api";

/** The way from the board to the controller. */
export type Route = "parallel" | "backpack" | "latch" | "i2c" | "spi";

/** A backlight chip's name and address. */
export type Lamp = [string, number];

/** A backpack's pin map, as bit masks. */
export interface Ports {
  rsBit: number;
  /** 0 unless the display can be read. */
  rwBit: number;
  enableBit: number;
  /** All but the enables and the lamp. */
  otherBits: number;
  lampBit: number;
  lampInverted?: boolean;
  /** The data lines' state for each half of a byte. */
  halves: ArrayLike<number>;
}

/** What a variant's own instructions depend on. */
export interface Settings {
  /** As it stands, with the ordinary instruction table selected. */
  functionSet?: number;
  height: number;
  /** The supply is nearer 3.3 V than 5 V. */
  lowSupply: boolean;
  /** The contrast, from 0 to 1. The maker's setting is at 0.5. */
  level: number;
  /** That setting, for a product whose glass has its own. */
  preset?: number;
}

export interface Plan {
  route: Route;
  cols: number;
  rows: number;
  timing: Timing;
  /** The position of each row's first cell. */
  starts: number[];
  /** It has two controllers. */
  dual?: boolean;
  /** Its one row is two lines of eight cells to the controller. */
  halved?: boolean;
  romName: RomName;
  /** A pattern for a byte that the ROM does not show as ASCII. */
  foreign: string;
  heal?: number;

  /** For a controller that is no plain HD44780. */
  controller?: string;
  settings?: Settings;

  /** Where to look on I2C, in order. */
  addresses?: number[];
  longWrites?: boolean;
  /** A backpack's chip, unless that is a PCF8574, and its ports for each controller. */
  expander?: string;
  ports?: Ports[];
  /** The busy flag is awaited through the backpack. */
  polled?: boolean;

  /** The chips that the backlight may have. */
  lamps?: Lamp[];
  mono?: boolean;
  backlightMode?: BacklightMode;
}
