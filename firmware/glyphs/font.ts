// What a cell shows for a character that the ROM lacks.
import { stringOf } from "../support/string-of";
import type { Cell } from "../text/types";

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

/** For a character that the font has no entry for: the Latin letter under its accents, or else a "?". */
function standIn(point: number): number {
  const run = latinRuns().find((each) => point >= each[0] && each[1][(point - each[0]) >> 1]);
  if (run) return run[1].charCodeAt((point - run[0]) >> 1) | (((point - run[0]) & 1) << 5);
  // For the simulator, which names the letter.
  E.emit("noLetter", point);
  return 0x3f;
}

/** The character that an ASCII letter makes with an accent, or else the letter. All are UTF-8. */
function withAccent(sequence: string): string {
  const letter = sequence.substr(0, 1);
  for (let high = 0; high < 2; high++) {
    const page = fontPage(high);
    for (let index = -1; page && (index = page[1].indexOf(letter, index + 1)) >= 0;) {
      const low = page[0].charCodeAt(index);
      if (page[3] && page[3].charCodeAt(index) == sequence.charCodeAt(2))
        return stringOf(0xc0 | (high << 2) | (low >> 6), 0x80 | (low & 0x3f));
    }
  }
  return letter;
}

/** Makes one character of a letter and its accent, of those that a zero-width joiner binds, and of a flag's two letters. */
export function composed(bytes: string): string {
  return bytes
    .replace(/\xe2\x80\x8d[\xe2\xf0][\x80-\xbf]*/g, "")
    .replace(/\xf0\x9f\x87.\xf0\x9f\x87./g, "?")
    .replace(/[A-z]\xcc[\x80-\xbf]/g, withAccent);
}

/**
 * A drawing (`own`, if the user gave one), or the ROM's nearest. Each entry of the font names its nearest
 * relative; one with no drawing looks just like that relative.
 */
export function draw(point: number, inRom: (point: number) => string, own?: string): Cell {
  let dots = own;
  let nearest = own && inRom(point);
  while (!nearest) {
    const page = fontPage(point >> 8);
    const index = page ? page[0].indexOf(stringOf(point)) : -1;
    if (index < 0) {
      if (!own && takesNoCell(point)) return "";
      point = point < 0x20 || point == 0x7f ? 0x20 : own ? 0x3f : standIn(point);
    } else {
      const packed = (page![2] || "").substr(index * 5, 5);
      if (!dots && packed) {
        const rows = new Uint8Array(8);
        E.mapInPlace(E.toArrayBuffer(packed), rows, undefined, 5);
        dots = stringOf(rows);
      }
      point = page![1].charCodeAt(index);
      if (point >= 0x80) point = new Uint16Array(E.toArrayBuffer(fontRelatives()))[point - 0x80];
    }
    nearest = inRom(point);
  }
  return dots ? dots + nearest.substr(0, 1) : nearest;
}
