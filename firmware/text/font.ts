// What a cell shows for a character that the ROM lacks.
import { table } from "../data/font.txt";
import { stringOf } from "../support/string-of";
import type { Cell } from "./types";

function takesNoCell(point: number): boolean {
  // Where each stretch of them begins and ends.
  // The soft hyphen; accents that combine; joiners and marks of direction; variation selectors; BOM; skin tones; tags.
  // prettier-ignore
  const bounds = [
    0xad, 0xae, 0x300, 0x370, 0x200b, 0x2010, 0x202a, 0x202f, 0x2060, 0x2070, 0x20d0, 0x2100, 0xfe00, 0xfe10,
    0xfeff, 0xff00, 0x1f3fb, 0x1f400, 0xe0000, 0xf0000,
  ];
  return bounds.findIndex((bound) => point < bound) % 2 > 0;
}

/** The letter under the accents, for a Latin letter that the font has no entry for. */
function bareLetter(font: FontTable, point: number): number | undefined {
  const run = font.latin.find((each) => point >= each[0] && each[1][(point - each[0]) >> 1]);
  return run && run[1].charCodeAt((point - run[0]) >> 1) | (((point - run[0]) & 1) << 5);
}

/** The character that an ASCII letter makes with an accent (the second byte of its UTF-8), or else the letter. */
export function compose(letter: number, accent: number): number {
  const pages = table().pages;
  for (let high = 0; high < 2; high++) {
    const page = pages[high]!;
    for (let index = -1; (index = page[1].indexOf(stringOf(letter), index + 1)) >= 0;)
      if (page[3]!.charCodeAt(index) == accent) return (high << 8) | page[0].charCodeAt(index);
  }
  return letter;
}

/**
 * A drawing (`own`, if the user gave one), or the ROM's nearest. Each entry of the font names its nearest
 * relative; one with no drawing looks just like that relative.
 */
export function draw(point: number, inRom: (point: number) => string, own?: string): Cell {
  if (!own && takesNoCell(point)) return "";
  if (!own && (point < 0x20 || point == 0x7f)) return " ";
  const font = table();
  let dots = own;
  let nearest;
  while (!(nearest = inRom(point))) {
    const page = font.pages[point >> 8];
    const index = page ? page[0].indexOf(stringOf(point)) : -1;
    if (index < 0) {
      point = bareLetter(font, point) || 0x3f;
      continue;
    }
    const packed = (page![2] || "").substr(index * 5, 5);
    if (!dots && packed) {
      const rows = new Uint8Array(8);
      E.mapInPlace(E.toArrayBuffer(packed), rows, undefined, 5);
      dots = stringOf(rows);
    }
    point = page![1].charCodeAt(index);
    if (point >= 0x80) point = new Uint16Array(E.toArrayBuffer(font.relatives))[point - 0x80];
  }
  return dots ? dots + nearest.substr(0, 1) : nearest;
}
