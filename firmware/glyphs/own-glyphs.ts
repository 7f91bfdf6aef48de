// The user's own drawing for a character.
import { refuse } from "../support/checks";
import { stringOf } from "../support/string-of";
import { firstCharacter } from "../text/utf8";
import type { Decoder } from "../text/types";

function dotsOf(rows: (string | number)[]): string {
  if (!rows || !rows.forEach || !rows.length || rows.length > 8) refuse("rows", "a list of one to eight", rows);
  const dots = new Uint8Array(8);
  rows.forEach((row, index) => {
    if (typeof row == "string" && row.length == 5 && !/[^#.]/.test(row))
      row = parseInt(row.replace(/#/g, "1").replace(/\./g, "0"), 2);
    if (row !== (dots[index] = (row as number) & 31)) refuse("rows[" + index + "]", "five of # or ., or 0 to 31", row);
  });
  return stringOf(dots);
}

/** Returns the character's code point. */
export function defineGlyph(decoder: Decoder, character: string, rows: string[]): number {
  const bytes = stringOf(character, "");
  const first = firstCharacter(bytes);
  const point = first[0];
  if (first[1] != bytes.length || point <= 0x20) refuse("slot", "0 to 7, or one character", character);
  decoder.own[point] = dotsOf(rows);
  return point;
}
