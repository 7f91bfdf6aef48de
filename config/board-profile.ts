// What there is to know about a board. boards.ts has one of these for each.
import type { I2cSetup, ParallelSetup, SpiSetup } from "./wiring";

/** The pins that can carry each signal of a hardware bus. The first of each is its default. */
export type BusPins = Record<string, string[]>;

export interface BoardProfile {
  title: string;
  /** What `process.env.BOARD` starts with. */
  id: string;
  /** What else people call it, beside its title and id. */
  aliases?: string[];
  /** Whose globals and libraries its firmware has, beyond those of every board. */
  builtIns?: "pico" | "esp32";
  /** Every pin that the interpreter has a name for. */
  pins: string[];
  /** The pins of the memory that it runs from. Boot code that touches one stops the board from starting. */
  flashPins?: string[];
  /** Other pins that cannot drive a display, and why. */
  refused: Record<string, string>;
  /** Pins that can, at a price. */
  risky: Record<string, string>;
  /** Whether a pin survives 5 V, where that is known. */
  tolerates5V(pin: string): boolean | undefined;
  /** `e2` is used only by a panel that needs it. */
  defaults: { parallel: ParallelSetup; i2c: I2cSetup; spi: SpiSetup };
  /** The pins of LED1, LED2 and so on. */
  leds: string[];
  /** The pins of BTN1, BTN2 and so on. Each reads high while it is pressed. */
  buttons: string[];
  /** The hardware buses and serial ports, by their global names. */
  buses: Record<string, BusPins>;
  /** Whether a bus has only its own pins, or can be routed to any, or it is not known which. */
  routing: "fixed" | "any" | "unknown";
  /** The port that the console is on. */
  console: string;
  /** The pins that `analogRead` and hardware PWM work on, unless all do. */
  analogPins?: string[];
  pwmPins?: string[];
  /** Whether it has a radio, and so the Wifi library. */
  wifi: boolean;
  /** `sharedWatches`: pins with one number, such as A0 and B0, share an interrupt. */
  quirks: { coarseClock?: boolean; slowToNoticeNack?: boolean; sharedWatches?: boolean };
  /** `blocks` of `blockBytes` each hold the program's variables. */
  memory: { ramBytes: number; flashBytes: number; blocks: number; blockBytes: number };
  storageBytes: number;
}

/** Why a pin cannot drive a display, if it cannot. */
export function refusalOf({ flashPins, refused }: BoardProfile, pin: string): string | undefined {
  return flashPins?.includes(pin) ? "is wired to the flash chip" : refused[pin];
}

/** The hardware bus that is sure to work on these pins, which are given by signal. */
export function hardwareBus(board: BoardProfile, kind: string, pins: Record<string, string>): string | undefined {
  if (board.routing === "unknown") return undefined;
  const fits = (bus: BusPins): boolean =>
    board.routing === "any" || Object.entries(pins).every(([signal, pin]) => bus[signal]?.includes(pin));
  return Object.keys(board.buses).find((name) => name.startsWith(kind) && fits(board.buses[name]));
}

/** A high on any of the boards' pins. */
export const BOARD_VOLTS = 3.3;
