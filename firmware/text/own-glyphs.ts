// The user's own drawing for a character.
import { refuse } from "../support/checks";
import { stringOf } from "../support/string-of";
import { setForeign } from "./foreign";
import { IRREGULAR } from "./types";
import { firstCharacter } from "./utf8";
import type { Decoder, TextHolder } from "./types";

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

export function defineGlyph(holder: TextHolder, decoder: Decoder, character: string, rows: string[]): void {
  const bytes = stringOf(character, "");
  const first = firstCharacter(bytes);
  const point = first[0];
  if (first[1] != bytes.length || point <= 0x20) refuse("slot", "0 to 7, or one character", character);
  const dots = dotsOf(rows);
  const own = (decoder.own ||= []);
  if (point < 0x80 && !own[point]) {
    setForeign(holder, "\\x" + point.toString(16) + "|" + holder.foreign);
    decoder.shapeOf[point] = IRREGULAR;
  }
  own[point] = dots;
  decoder.cells = [];
  decoder.known = [];
}
