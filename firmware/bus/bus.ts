/** Moves bytes to one controller. It knows wires and waits, never what the bytes mean. If it fails, it throws. */
export interface Bus {
  /** With `address`, this tells one display from another: its E or chip select pin, or its I2C bus. */
  wire: unknown;
  address?: number;
  /** Roughly the milliseconds that one cell takes, where that is much more than the chip itself needs. */
  cellCost?: number;
  /** Whether a byte crosses in one transfer rather than two. */
  eightBit?: boolean;
  /**
   * Sends one instruction (0 for none), then a run of data, a byte for each character. Each byte is followed
   * by the time that an ordinary one takes to execute, so the chip is free again when this returns.
   */
  transfer: (instruction: number, data?: string) => void;
  /** Sends a byte as the chip would take it in 8-bit mode: a 4-bit bus carries its upper half only. */
  strobe: (byte: number) => void;
  wait: (seconds: number) => void;
  /** Waits out a long instruction, on a bus that has a better way than `wait`. */
  finish?: (seconds: number) => void;
  /** Brings the lines to rest from whatever a power cut or a failed transfer left them at. */
  release?: () => void;
  /** Takes red, green and blue from 0 to 1, after the highest of them. A switch is on if that `level` is above 0. */
  light?: (level: number, colour: number[]) => void;
  /** From 0, the faintest, to 1. A pin sets it; a chip that has a command for it has its own `setContrast`. */
  setContrast?: (level: number) => void;
  /** Reads a run of data, or with no count the busy flag and address counter. */
  fetch?: (count?: number) => Uint8Array;
  /** On a display with keys of its own, a bit for each that is down: select, right, down, up and left. */
  heldKeys?: () => number;
  /** Throws, quickly, if the display is not there. */
  present?: () => void;
}

/** The checked pins of one controller on a parallel bus. */
export interface ParallelPins {
  rsPin: Pin;
  rwPin?: Pin;
  enable: Pin;
  /** Highest first, the order in which Espruino's pin lists take bits. */
  dataPins: Pin[];
}

/** How a parallel bus keeps time. */
export interface Pacing {
  /** Eight pins, which `shiftOut` may set low at any time between two bytes. */
  pins: Pin[];
  /** The least time that one step over them takes. */
  stepTime: number;
  /** The steps of a word with its padding. */
  pace: ShiftOptions;
}

/** The steps that a word and its padding take. In every kind of word, three steps cover the pulses. */
export function stepsFor(seconds: number, step: number): number {
  return (4 + seconds / step) | 0;
}
