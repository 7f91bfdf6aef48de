// What sets a controller apart from the HD44780. Each file of variants/ exports one of these.
import type { RomName } from "../api";
import type { Settings } from "../data/plan";

export type BusKind = "parallel" | "i2c" | "spi";

/** In a list of instructions, marks a parameter that goes to the data register. */
export const AS_DATA = 0x100;

export interface Variant {
  /** In us on the sheet: the longer of instruction and data time, and Clear. */
  busyTimes: [number, number];
  busKinds: BusKind[];
  /** On its own I2C bus, the usual one first. */
  ownAddresses?: number[];
  /** The most columns with one, two, three and four rows. */
  widths: number[];
  /** With over two rows, where each has its own addresses: the cells of one, and the step from one to the next. */
  rowMap?: [number, number];
  /** The ROMs that it can have, the usual one first; by default, any. */
  romNames?: RomName[];
  /** Its settings differ by supply, and those for the other one leave the glass blank or black. */
  needsSupply?: boolean;
  /** An OLED, which has neither a backlight nor a V0. */
  glows?: boolean;
  /** Bit 2 of Function Set chooses the 5x10 font, as on the HD44780. */
  hasTallFont?: boolean;
  /** Its makers clear DL, which means nothing on its serial bus. */
  clearsLength?: boolean;
  /** Its function set for three rows is that for one. */
  oneLineIfOdd?: boolean;
  /** Seconds that it needs after power-up, beyond the HD44780's. */
  startTime?: number;
  /** Seconds for its supplies to settle after its first setup. */
  settleTime?: number;
  /** The upper halves that bring it into step on four data lines, if not the HD44780's. */
  intoStep?: number[];
  /** Sets all that the HD44780 lacks, from any state, and ends in the ordinary table. It must not disturb the glass. */
  ownSetup?: (settings: Settings) => number[];
  /** Sets the contrast, and ends in the ordinary table. */
  ownContrast?: (settings: Settings) => number[];
}
