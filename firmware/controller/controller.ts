import * as I from "./instructions";
import type { Bus } from "../bus/bus";

/** Text memory as one row of cells. A controller has 80, in the order that its address counter visits them. */
export interface Surface {
  store(position: number, codes: string): void;
  /** A copy of every cell, a byte for each. */
  readonly ddram: string;
}

/** One chip, with a copy of everything that it has been told. */
export interface Controller extends Surface {
  bus: Bus;
  clearTime: number;
  ddram: string;
  /** The same bytes, made when part of them is to change. On Espruino the two share their memory. */
  cells: Uint8Array | 0;
  /** Made when the first glyph is. */
  cgram?: string;
  functionSet: number;
  control: number;
  entry: number;
  /** How far the display is shifted to the left. */
  shifted: number;
  /** What the second line's addresses skip: nothing in one-line mode. */
  gap: number;
  /** Return Home, or with `blank` Clear Display. */
  rewind(blank?: boolean): void;
}

// Looking these up costs as much as calling them.
const arrayOf = E.toUint8Array;
const stringOf = E.toString;

export const controllerMethods: Pick<Controller, "store" | "rewind"> & ThisType<Controller> = {
  store(position, codes) {
    this.bus.transfer(I.SET_DDRAM_ADDRESS + (position < I.LINE_LENGTH ? position : position + this.gap), codes);
    if (codes.length < I.DDRAM_SIZE) {
      (this.cells ||= arrayOf(this.ddram)).set(codes, position);
      this.ddram = stringOf(this.cells);
    } else {
      this.ddram = codes;
      this.cells = 0;
    }
  },

  rewind(blank) {
    const bus = this.bus;
    bus.transfer(blank ? I.CLEAR : I.HOME);
    this.shifted = 0;
    if (blank) this.ddram = stringOf((this.cells = new Uint8Array(I.DDRAM_SIZE).fill(0x20)));
    if (bus.finish) bus.finish(this.clearTime);
    else bus.wait(this.clearTime);
    // Clear also sets the direction to increment.
    if (blank) bus.transfer(this.entry);
  },
};
