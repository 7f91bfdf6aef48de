// What espruino.config.js says, once it has been checked and its defaults filled in.
import type { BackpackMap, BackpackName, Options, ParallelWiring, SpiWiring } from "../firmware/api";

export type BoardName = "pico" | "esp32" | "generic";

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

export interface Setup {
  board: BoardName;
  port?: string;
  program?: string;
  /** For `connect`. */
  options: Options & { panel: string };
  wiring: Wiring;
}

/** The config as it is written: every key may be left out. */
export interface Config extends Options {
  board?: BoardName;
  port?: string;
  /** The program that commands take when they are given none. */
  program?: string;
  wiring?: Partial<ParallelSetup> | Partial<I2cSetup> | Partial<SpiSetup>;
}

const NOT_PINS = ["bus", "address", "backpack", "bitrate", "software"];

/** Each pin of a wiring, with the key that names it. */
export function pinsOf(wiring: Wiring): [key: string, pin: string][] {
  return Object.entries(wiring).flatMap(([key, value]): [string, string][] => {
    if (NOT_PINS.includes(key) || value === undefined) return [];
    return key === "data" ? (value as string[]).map((pin, index) => [`data[${index}]`, pin]) : [[key, value as string]];
  });
}
