import { textOf, wholeNumber } from "../support/checks";
import { firstCharacter } from "./utf8";
import type { Lcd } from "../api";
import type { TextHolder } from "./types";

/** The most that it takes, as each cell costs several blocks of RAM. */
const MOST_BYTES = 500;

/** How many cells a text would fill. It is much quicker than splitting the text. */
export function widthOf(lcd: Lcd, text: string): number {
  const holder = lcd as unknown as TextHolder;
  if (!holder.isForeign(text)) return text.length;
  const codes = holder.decode(text, 0);
  // Nothing is to be shown, so no glyph is wanted.
  holder.needs = undefined;
  return codes.length;
}

/** Splits a text into one string for each cell that it would fill. */
export function cellsOf(lcd: Lcd, value: unknown): string[] {
  const text = E.toString(textOf("value", value), "");
  wholeNumber("the length of value", text.length, 0, MOST_BYTES);
  // No piece fills two cells, so if they are as many as the cells, each fills one. That takes one decoding in all.
  const width = widthOf(lcd, text);
  const pieces =
    width == text.length ? text.split("") : text.match(/[\xc2-\xdf][\x80-\xbf]|\xe2[\x80-\xbf][\x80-\xbf]|[\0-\xff]/g)!;
  if (pieces.length == width) return pieces;
  const cells: string[] = [];
  for (let at = 0, end; at < text.length; at = end) {
    end = at + firstCharacter(text.substr(at, 4))[1];
    const character = text.substring(at, end);
    const last = cells.length - 1;
    if (last >= 0 && end - at > 1 && widthOf(lcd, cells[last] + character) == 1) cells[last] += character;
    // A voiced kana takes two cells. An empty string holds the place of the second.
    else if (end - at == 1 || widthOf(lcd, character) == 1) cells.push(character);
    else if (widthOf(lcd, character)) cells.push(character, "");
  }
  return cells;
}
