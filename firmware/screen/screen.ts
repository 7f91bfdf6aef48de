import type { Lcd, RomName } from "../api";
import type { Controller, Surface } from "../controller/controller";
import type { Glyph, Slots } from "./glyph-slots";
import type { screenMethods } from "./methods";
import type { Listener } from "./watching";

/** Turns one run of decoded text into ROM codes, given the position that it is about to be stored at. */
export type Prepare = (run: string, position: number) => string;

/** Sparse, and indexed by the position that each entry starts at. */
export type ByPosition<T> = T[];

/** A display as its own modules see it. Those that are loaded later fill in the optional parts. */
export interface Screen extends Lcd, Omit<typeof screenMethods, keyof Lcd> {
  /** The position of each row's first cell. A row's cells follow one another on the surface. */
  starts: number[];
  surface: Surface;
  chips: Controller[];
  /** Swaps a position on the surface with its place in the chips' memories, where the two differ. */
  relocate?: (position: number) => number;

  /** The text cursor. It equals `cols` while a wrap is waiting, and is negative while `strayAt` counts. */
  column: number;
  line: number;
  /** Where the cursor is in the chips' memories when no cell of the glass is under it. */
  strayAt?: number;
  /**
   * The rows that `show` was last given, while the glass still has them, and otherwise 0.
   * Set to undefined during a `show`, it says that the glass is not quite as asked.
   */
  asked?: unknown[] | 0;
  /** Rows that take more blocks of RAM than this are not sent as one run. It is 0 unless they tile DDRAM. */
  redrawLimit: number;
  /** The offset in its field of the last change that was found. */
  lastChange: number;

  romName?: RomName;
  /** Finds a byte that is not its own ROM code. */
  foreign: RegExp;
  decoder?: Decoder;
  slots?: Slots;
  /** A bit for each slot that `createChar` has filled. */
  reserved?: number;

  cursorStyle?: number;
  blanked?: boolean;
  unlit?: boolean;
  asleep?: boolean;
  listeners?: Listener[];
  healer?: number;

  /**
   * Puts the chip's cursor where the text cursor is, and for `show` undoes any scrolling.
   * Every method ends with it, once one has been called that makes either matter.
   */
  park?: ((unscroll?: boolean) => void) | 0;
}

export interface Decoder {
  /** Text to ROM codes, one for each cell. A cell that needs a glyph gets a placeholder, and an entry in `needs`. */
  decode: (text: string, needs: Glyph[]) => string;
  /** Gives a code point a drawing that overrides the ROM and the font. */
  override: (codePoint: number, dots: string) => void;
}
