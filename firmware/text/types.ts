import type { Controller, Surface } from "../controller/chip";

/** Stands for a glyph until it has a slot. Text cannot contain it: there it is a control character. */
export const PLACEHOLDER = "\b";
/** A position past every cell. */
export const NOWHERE = 160;
export const JOINER = 0x200d;

/** Eight rows of dots, a byte each, and then the ROM code that stands in when no slot is free. */
export type Glyph = string;

/** What shows one character: one or two ROM codes, none at all, or a glyph. */
export type Cell = string | Glyph;

/** Gives the placeholders in a run their codes, given the position that the run is about to be stored at. */
export type Prepare = (run: string, position: number) => string;

/** What a character is known by: its bytes, or the number that the bulk decoder has for it. */
export type Key = string | number;

/** A glyph that has no slot, and the key by which it is to be known once it has. */
export type Wanted = [Glyph, Key?];

export interface Decoder {
  holder: TextHolder;
  /** Whether the ROM lacks an ASCII character. */
  romLacks: (text: string) => boolean;
  /** The cells that have been looked up, by code point, and how many more there is room for. */
  cells: Cell[];
  room: number;
  /** The user's own drawings, by code point. */
  own: string[];
  /** The automatic glyph in each slot. */
  slots: (Glyph | undefined)[];
  /** The codes of the characters that can be shown as things stand. */
  known: Record<Key, string | undefined>;
  /** Finds each byte that is not its own code, with the continuation bytes after it. */
  sequences: RegExp;
  bulk?: (bytes: string) => string | false;
  /** In the text that is being decoded: the glyphs that have no slot, and whether a character joins its neighbour. */
  wanted?: Wanted[];
  joined?: boolean;
}

/** What this layer needs of a screen. */
export interface TextHolder {
  readonly cols: number;
  romName: string;
  /** Text to ROM codes, one for each cell. Glyphs with no slot get placeholders, and go into `needs`. */
  decode: (text: string, field: number) => string;
  /** Replaces the placeholders in fields that are about to be stored. Returns whether there was a slot for each. */
  supply?: (fields: string[], positions: number[]) => boolean;
  /** A pattern for a byte that is not its own ROM code. It ends in a class that excludes the plain ones. */
  foreign: string;
  isForeign: (text: string) => boolean;
  /** In an image with no font, the decoder's pattern. */
  sequences?: RegExp;
  /** A bit for each slot that `createChar` has filled. */
  reserved?: number;
  decoder?: Decoder;
  /** For each field that was decoded with placeholders, their glyphs in order. `supply` takes them. */
  needs?: Wanted[][];
  surface: Surface;
  chips: Controller[];
}
