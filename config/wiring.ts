// How a display is wired to its board.
import type { BackpackMap, BackpackName, LightPins, ParallelWiring, SpiWiring } from "../firmware/api";

export interface ParallelSetup extends ParallelWiring<string> {
  bus: "parallel";
}

export interface I2cSetup extends LightPins<string> {
  bus: "i2c";
  scl: string;
  sda: string;
  address?: number;
  backpack?: BackpackName | BackpackMap;
  /** Awaits the busy flag through a PCF8574. */
  rw?: boolean;
  longWrites?: boolean;
  bitrate?: number;
  /** Bit-bangs the bus even on pins that have a peripheral. */
  software?: boolean;
}

/** A controller of its own has `cs` and `rs`; a backpack has `latch`. */
export interface SpiSetup extends Partial<SpiWiring<string>> {
  bus: "spi";
  latch?: string;
  backpack?: "74hc595" | BackpackMap;
  sck: string;
  mosi: string;
  software?: boolean;
}

export type Wiring = ParallelSetup | I2cSetup | SpiSetup;
