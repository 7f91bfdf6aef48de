// What the build provides. modules.json says which module each source file goes into.

/** The same number in every module of one build. */
declare const BUILD: number;

/** What the modules export that modules.json lists as the choices for an option. */
interface Parts {
  rom: { table(): RomTable };
  expander: { expander(): import("./bus/expanders/expander").Expander };
  controller: { variant: import("./controller/variant").Variant };
}

declare function loadPart<Option extends keyof Parts>(option: Option, choice: string): Parts[Option];
declare function partNames(option: keyof Parts): string[];

// The tables are packed from text files, and are functions so that they take no RAM between lookups.

/**
 * By all but the last byte of a code point. A page's first string has those last bytes, and the others are columns
 * in the same order. A column may stop early, and the last ones be left out.
 */
type Pages<Page> = Record<number, Page | undefined>;

type RomTable = Pages<[lows: string, codes: string, secondCodes?: string]>;

/** @sealed */
interface FontTable {
  /**
   * A relative is an ASCII code, or 128 more than an index in `relatives`. Dots take five bytes: eight rows of five.
   * An accent is the second UTF-8 byte of the one that makes the character of its relative.
   */
  pages: Pages<[lows: string, relatives: string, dots?: string, accents?: string]>;
  /** Code points, two bytes each. */
  relatives: string;
  /** Other Latin letters: a first code point, and the bare letter of each capital and small pair from there on. */
  latin: [number, string][];
}

declare module "*/font.txt" {
  export function table(): FontTable;
}
