import type { Controller, Surface } from "../controller/chip";

/** Stands for a glyph until it has a slot. Text cannot contain it: there it is a control character. */
export const PLACEHOLDER = "\b";
/** A position past every cell. */
export const NOWHERE = 160;
/** In `Decoder.shapeOf`, a byte that the native decoder must not be given. */
export const IRREGULAR = 0;

/** Eight rows of dots, a byte each, and then the ROM code that stands in when no slot is free. */
export type Glyph = string;

/** What shows one character: one or two ROM codes, none at all, or a glyph. */
export type Cell = string | Glyph;

/** Gives the placeholders in a run their codes, given the position that the run is about to be stored at. */
export type Prepare = (run: string, position: number) => string;

export interface Decoder {
  /** Text to ROM codes, one for each cell. Glyphs with no slot get placeholders, and go into the holder's `needs`. */
  decode: (text: string, field: number) => string;
  /** What each byte can be in a UTF-8 sequence. */
  shapeOf: Uint8Array;
  /** The cells that have been looked up, by their characters' keys. */
  cells: Cell[];
  /** The user's own drawings, by code point. */
  own?: string[];
  /** The same cells as codes, for the native decoder. It is emptied whenever a glyph loses its slot. */
  known: string[];
  /** The automatic glyph in each slot. */
  slots: (Glyph | undefined)[];
}

/** What this layer needs of a screen. */
export interface TextHolder {
  romName: string;
  /** A pattern for a byte that is not its own ROM code. It ends in a class that excludes the plain ones. */
  foreign: string;
  isForeign: (text: string) => boolean;
  /** A bit for each slot that `createChar` has filled. */
  reserved?: number;
  decoder?: Decoder;
  /** For each field that was decoded with placeholders, their glyphs in order. `assignSlots` takes them. */
  needs?: Glyph[][];
  surface: Surface;
  chips: Controller[];
}
