// How a display is wired to its board.
import type { BackpackMap, BackpackName, ParallelWiring, SpiWiring } from "../firmware/api";

export interface ParallelSetup extends ParallelWiring<string> {
  bus: "parallel";
}

export interface I2cSetup {
  bus: "i2c";
  scl: string;
  sda: string;
  address?: number;
  backpack?: BackpackName | BackpackMap;
  bitrate?: number;
  /** Bit-bangs the bus even on pins that have a peripheral. */
  software?: boolean;
}

export interface SpiSetup extends SpiWiring<string> {
  bus: "spi";
  sck: string;
  mosi: string;
  software?: boolean;
}

export type Wiring = ParallelSetup | I2cSetup | SpiSetup;
