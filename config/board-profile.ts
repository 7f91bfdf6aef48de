// What there is to know about a board. boards.ts has one of these for each.
import type { I2cSetup, ParallelSetup, SpiSetup } from "./wiring";

/** The pins that can carry each signal of a hardware bus. The first of each is its default. */
export type BusPins = Record<string, string[]>;

/** By pin, the rest of a sentence that starts with its name. */
export type Reasons = Record<string, string>;

/** What a config asks of a pin. A `key` is pulled up and read, a `watch` is an interrupt, and a `column` is a keypad's. */
export type PinUse = "output" | "openDrain" | "key" | "watch" | "column" | "analog";

export interface BoardProfile {
  title: string;
  /** What `process.env.BOARD` starts with. */
  id: string;
  /** What else people call it, beside its title and id. */
  aliases?: string[];
  /** Whose globals and libraries its firmware has, if that is known. */
  builtIns?: "pico" | "esp32" | "esp8266" | "rp2";
  /** Every pin that the interpreter has a name for, in the order of their numbers. */
  pins: string[];
  /** The pins of the global `NodeMCU`, which has them by the marks on that board. */
  nodeMcu?: Record<string, string>;
  /** The pins of the memory that it runs from. Boot code that touches one stops the board from starting. */
  flashPins?: string[];
  /** Other pins that are of no use at all. */
  refused: Reasons;
  /** Pins that are no good for one use. */
  unfit?: Partial<Record<PinUse, Reasons>>;
  /** Pins that work at a price. */
  risky: Reasons;
  /** Whether a pin survives 5 V, where that is known. */
  tolerates5V(pin: string): boolean | undefined;
  /** `e2` is used only by a panel that needs it. */
  defaults: { parallel: ParallelSetup; i2c: I2cSetup; spi: SpiSetup };
  /** The pins of LED1, LED2 and so on. */
  leds: string[];
  /** The pins of BTN1, BTN2 and so on, and the mode that the firmware keeps them in. */
  buttons: string[];
  buttonMode?: "input_pullup" | "input_pulldown";
  /** Espruino swaps high and low on these, and pull-up and pull-down. */
  invertedPins?: string[];
  /** Pins that start with their pull-up on, and pins that have no pull-up or pull-down. */
  pulledUpPins?: string[];
  pullLessPins?: string[];
  /** The level that a resistor on the board gives a pin. */
  resistors?: Record<string, boolean>;
  /** The hardware buses and serial ports, by their global names. */
  buses: Record<string, BusPins>;
  /** Whether a bus has only its own pins, or can be routed to any, or it is not known which. */
  routing: "fixed" | "any" | "unknown";
  /** The port that the console is on. */
  console: string;
  /** The pins that `analogRead` and `analogWrite` work on, unless all do. */
  analogPins?: string[];
  pwmPins?: string[];
  /** Where `analogWrite` gives a voltage rather than pulses. */
  dacPins?: string[];
  /** How many pins can have PWM at the port's usual frequency, and how many at one of their own. */
  pwmChannels?: { usualHertz: number; usual: number; other: number };
  /** Whether it has a radio, and so the Wifi library. */
  wifi: boolean;
  quirks: Quirks;
  /** `blocks` of `blockBytes` each hold the program's variables. An ESP32 has at most that many. */
  memory: { ramBytes: number; flashBytes: number; blocks: number; blockBytes: number; stackBytes: number };
  storageBytes: number;
  storagePageBytes: number;
  /** How many times as fast as an Espruino Pico it runs JavaScript. The RP2040's is measured, and the rest estimated. */
  pace: number;
}

interface Quirks {
  coarseClock?: boolean;
  slowToNoticeNack?: boolean;
  /** Pins with one number, such as A0 and B0, share an interrupt. */
  sharedWatches?: boolean;
  /** A write turns a pin's output on, whatever its mode. */
  writeDrives?: boolean;
  /** `setWatch` turns a pin's pull-up on, whatever its mode. */
  watchPullsUp?: boolean;
  /** On a pin with no ADC `analogRead` gives NaN, and prints no error. */
  analogGivesNaN?: boolean;
  /** Its hardware SPI ignores the pins and the mode that it is given. */
  rigidSpi?: boolean;
  /** A write on hardware I2C fails once it has taken this many milliseconds. */
  i2cTimeout?: number;
  /** USB starts after the boot code, and is served only between tasks. */
  lateUsb?: boolean;
}

/** The hardware bus that is sure to work on these pins, which are given by signal. */
export function hardwareBus(board: BoardProfile, kind: string, pins: Record<string, string>): string | undefined {
  if (board.routing === "unknown" || (kind === "SPI" && board.quirks.rigidSpi)) return undefined;
  const fits = (bus: BusPins): boolean =>
    board.routing === "any" || Object.entries(pins).every(([signal, pin]) => bus[signal]?.includes(pin));
  return Object.keys(board.buses).find((name) => name.startsWith(kind) && fits(board.buses[name]));
}

/** Why a pin is of no use at all, if it is not. */
export function refusalOf({ flashPins, refused }: BoardProfile, pin: string): string | undefined {
  return flashPins?.includes(pin) ? "is wired to the flash chip" : refused[pin];
}

/** The pins of LED1, BTN1 and so on, by those names. The first of each also goes by the name without a number. */
export function devicePins({ leds, buttons }: BoardProfile): Map<string, string> {
  const numbered = (name: string, pins: string[]): [string, string][] =>
    pins.flatMap((pin, index) =>
      (index ? [index + 1] : [1, ""]).map((number): [string, string] => [name + number, pin]),
    );
  return new Map([...numbered("LED", leds), ...numbered("BTN", buttons)]);
}

/** The pins that go by a mark on the board too, under such names as "NodeMCU.D5". */
export function markedPins({ nodeMcu }: BoardProfile): Map<string, string> {
  return new Map(
    Object.entries(nodeMcu ? { ...nodeMcu, A0: "A0" } : {}).map(([mark, pin]) => [`NodeMCU.${mark}`, pin]),
  );
}

/** The size of each piece of a StorageFile, which is larger on a board with much Storage. */
export function fileChunkBytes({ storageBytes, storagePageBytes }: BoardProfile): number {
  const HEADER_BYTES = 32;
  return (storageBytes < 1e6 ? Math.min(storagePageBytes, 4096) : 10 * storagePageBytes) - HEADER_BYTES;
}

/** A high on any of the boards' pins. */
export const BOARD_VOLTS = 3.3;
