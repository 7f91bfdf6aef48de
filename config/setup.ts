// What espruino.config.js says, once it has been checked and its defaults filled in.
import { inputPins } from "./input";
import type { BoardName } from "./boards";
import type { Input } from "./input";
import type { I2cSetup, ParallelSetup, SpiSetup, Wiring } from "./wiring";
import type { LightChipOptions, Options } from "../firmware/api";

export type { BoardName, I2cSetup, ParallelSetup, SpiSetup, Wiring };

export interface Setup {
  board: BoardName;
  port?: string;
  program?: string;
  setupFile?: string;
  /** For `connect`. */
  options: Options & LightChipOptions & { panel: string };
  wiring: Wiring;
  input?: Input;
  lean?: boolean;
  include?: string[];
}

/** The config as it is written: every key may be left out. */
export interface Config extends Options, LightChipOptions {
  board?: BoardName;
  port?: string;
  /** The program that commands take when they are given none. */
  program?: string;
  /** A file whose default export is given the simulation before the program starts. */
  setup?: string;
  /** What a program gets as the global `keys`. */
  input?: Input;
  /** Stores only the methods, kinds of menu item and letters that the program names. */
  lean?: boolean;
  /** What to store though the build cannot see it: methods, parts, "font", or letters. */
  include?: string[];
  wiring?: Partial<ParallelSetup> | Partial<I2cSetup & LightChipOptions> | Partial<SpiSetup>;
}

const NOT_PINS = ["bus", "address", "backpack", "backlightMode", "bitrate", "software"];

/** Each pin of a wiring, with the key that names it. */
export function pinsOf(wiring: Wiring): [key: string, pin: string][] {
  return Object.entries(wiring).flatMap(([key, value]): [string, string][] => {
    if (NOT_PINS.includes(key) || value === undefined || typeof value === "boolean") return [];
    return key === "data" ? (value as string[]).map((pin, index) => [`data[${index}]`, pin]) : [[key, value as string]];
  });
}

/** The pins of the display and of the keys, each with the whole path of its key. */
export function allPinsOf({ wiring, input = {} }: Setup): [path: string, pin: string][] {
  return [...pinsOf(wiring).map(([key, pin]): [string, string] => [`wiring.${key}`, pin]), ...inputPins(input)];
}
