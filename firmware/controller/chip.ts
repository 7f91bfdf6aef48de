import type { Bus } from "../bus/bus";

/** Text memory as one row of cells. A controller has 80, in the order that its address counter visits them. */
export interface Surface {
  inscribe(codes: string, position: number): void;
  /** A copy of every cell, a byte for each. */
  contents(): string;
  /** Swaps a position with its place in the chips' memories, where the two differ. */
  relocate?: (position: number) => number;
}

/** One chip, with a copy of everything that it has been told. */
export interface Controller extends Surface {
  bus: Bus;
  /** Writes with the address counter counting up and the display still. In the usual entry mode it is the bus itself. */
  forwards: Pick<Bus, "transfer">;
  clearTime: number;
  /** Not 0 once a change has begun, and so still if it was not finished, because the bus failed or Ctrl-C came. The chip may be in any state. */
  unsure: number;
  ddram: Uint8Array;
  /** Its `set`, bound, which halves the time that a call takes. */
  record: (codes: string, position: number) => void;
  /** Made when the first glyph is. */
  cgram?: string;
  functionSet: number;
  control: number;
  entry: number;
  /** How far the display is shifted to the left, or if negative to the right. */
  shifted: number;
  /** What the second line's addresses skip: nothing in one-line mode. */
  gap: number;
  /** Where the chip has a command for it: from 0 to 1. It is a change of its own, and is kept in the copy. */
  setContrast?: (level: number) => void;
  /** A variant's own way into step, with all its own settings. `delay` has been waited for already. */
  resynchronise?: (delay: number) => void;
  /** On a variant: the instruction to carry out for one that a program gives, which must select no other table. */
  admit?: (instruction: number) => number;
}
