// Drawings for the characters that a ROM lacks, and what to show when there is no slot for one.
import font from "../data/font.txt";
import { unpackPoints } from "./code-points";
import type { Glyph } from "./glyph-slots";

const points = unpackPoints(font);

function unpackBits<T extends Bytes>(bytes: string, into: T, bits: number): T {
  E.mapInPlace(E.toArrayBuffer(bytes), into, undefined, bits);
  return into;
}

const relatives = unpackBits(font.relatives, new Uint16Array(points.length), 9);

/**
 * What a cell shows for a code point that the ROM lacks: a drawing (`own`, if the user gave one), or the
 * ROM's nearest. Each entry names its nearest relative; one with no drawing looks just like that relative.
 */
export function draw(
  codePoint: number,
  inRom: (codePoint: number) => string | undefined,
  own?: string,
): string | Glyph {
  let dots = own;
  let nearest = inRom(codePoint);
  for (let index; !nearest && (index = points.indexOf(codePoint)) >= 0;) {
    const packed = font.dots.substr(index * 5, 5);
    if (!dots && packed) dots = E.toString(unpackBits(packed, new Uint8Array(8), 5));
    codePoint = relatives[index] < 0x80 ? relatives[index] : points[relatives[index] - 0x80];
    nearest = inRom(codePoint);
  }
  nearest = nearest || "?";
  return dots ? { dots, nearest: nearest.substr(0, 1) } : nearest;
}
