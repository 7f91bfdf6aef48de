// What the simulator and the commands know of a display.
import type { Colours } from "./colours";
import type { ControllerVariant } from "./controllers";
import type { Lamp } from "./products";
import type { RomName } from "../firmware/api";

/** In nanoseconds. tDDR is a maximum; the rest are minima. */
export interface BusTiming {
  tcycE: number;
  PWEH: number;
  tAS: number;
  tAH: number;
  tDSW: number;
  tH: number;
  tDDR: number;
}

/** In nanoseconds, at the nominal oscillator frequency. */
export interface ExecutionTimes {
  instruction: number;
  data: number;
  clear: number;
}

export interface Panel {
  name: string;
  cols: number;
  rows: number;
  /** One row that is wired as two lines. */
  split: boolean;
  controller: string;
  buses: string;
  /** Whether I2C reaches the controller itself, not a backpack. */
  nativeI2c: boolean;
  /** The bus that a config means if it names none, for a product that is mostly used on one. */
  usualBus?: "spi";
  timing: BusTiming;
  times: ExecutionTimes;
  /** The least voltage that is a logic high, where the sheet gives it. */
  vih?: number;
  /** The least supply that the sheet allows. */
  leastVdd?: number;
  /** VDD less V0, typically, at 25 °C. */
  contrastVolts?: number;
  /** Pin 15 gives the negative voltage for V0, and is not the backlight's anode. */
  negativeOutput?: boolean;
  /** How the sheet has the backlight fed. */
  backlight?: string;
  colours: Colours;
  /** The ROM that it has unless the config says otherwise, if not A00. */
  rom?: RomName;
  /** Set if the controller is no plain HD44780. */
  variant?: ControllerVariant;
  /** The supply in volts, where the controller's behaviour depends on it. */
  vdd?: number;
  /** The chips that its versions have for the backlight, the newest first. */
  lamps?: Lamp[];
  /** Such a backlight has one colour, on the chip's first channel. */
  mono?: boolean;
}
