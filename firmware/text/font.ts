// What a cell shows for a character that the ROM lacks.
import { table } from "../data/font.txt";
import { indexOfPoint } from "./points";
import type { Cell } from "./types";

function takesNoCell(point: number): boolean {
  // Combining accents; zero-width spaces and joiners; variation selectors; skin tones; tags; keycap and BOM.
  const ranges = [0x300, 0x370, 0x200b, 0x2010, 0xfe00, 0xfe10, 0x1f3fb, 0x1f400, 0xe0000, 0xf0000];
  return ranges.findIndex((bound) => point < bound) % 2 > 0 || point == 0x20e3 || point == 0xfeff;
}

/**
 * A drawing (`own`, if the user gave one), or the ROM's nearest. Each entry of the font names its nearest
 * relative; one with no drawing looks just like that relative.
 */
export function draw(point: number, inRom: (point: number) => string, own?: string): Cell {
  if (!own && takesNoCell(point)) return "";
  if (!own && (point < 0x20 || point == 0x7f || point == 0xa0)) return " ";
  const font = table();
  let dots = own;
  let nearest = own && inRom(point);
  for (let index = indexOfPoint(font, point); !nearest && index >= 0; index = indexOfPoint(font, point)) {
    const packed = font.dots.substr(index * 5, 5);
    if (!dots && packed) {
      const rows = new Uint8Array(8);
      E.mapInPlace(E.toArrayBuffer(packed), rows, undefined, 5);
      dots = E.toString(rows);
    }
    point = font.relatives.charCodeAt(index);
    if (point >= 0x80) point = new Uint16Array(E.toArrayBuffer(font.points))[point + font.relativeShift];
    nearest = inRom(point);
  }
  nearest = nearest || "?";
  return dots ? { dots, nearest: nearest.substr(0, 1) } : nearest;
}
