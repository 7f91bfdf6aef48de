// What the link step writes for each image, mostly from the text files in data/. Most are functions, so as to take no RAM.

/**
 * By all but the last byte of a code point. A page's first string has those last bytes, and the others are columns
 * in the same order. A column may stop early, and the last ones be left out.
 */
type RomPage = [lows: string, codes: string, secondCodes?: string];

/**
 * A relative is an ASCII code, or 128 more than an index in `fontRelatives`. Dots take five bytes: eight rows of five.
 * An accent is the second UTF-8 byte of the one that makes the character of its relative.
 */
type FontPage = [lows: string, relatives: string, dots?: string, accents?: string];

declare function romPage(rom: string, high: number): RomPage | undefined;
declare function fontPage(high: number): FontPage | undefined;
/** Code points, two bytes each. */
declare function fontRelatives(): string;
/** Other Latin letters: a first code point, and the bare letter of each capital and small pair from there on. */
declare function latinRuns(): [number, string][];
/** In an image with no font: for each ROM, the codes of a letter by its bytes. */
declare const romLetters: Record<string, Record<string, string | undefined>>;
/** The optional parts that this image has. */
declare function linkedParts(): string[];
/** Frees the RAM of the code that only a menu in use needs. It is defined again when it is next called. */
declare function letGo(): void;
