import { textOf, wholeNumber } from "../support/checks";
import { createDecoder } from "./decoder";
import { firstCharacter } from "./utf8";
import type { Lcd } from "../api";
import type { TextHolder } from "./types";

/** The most that it takes, as each cell costs several blocks of RAM. */
const MOST_BYTES = 500;

/** Splits a text into one string for each cell that it would fill. */
export function cellsOf(lcd: Lcd, value: unknown): string[] {
  const holder = lcd as unknown as TextHolder;
  const text = E.toString(textOf("value", value), "");
  wholeNumber("the length of value", text.length, 0, MOST_BYTES);
  if (!holder.isForeign(text)) return text ? text.split("") : [];
  const decoder = holder.decoder || createDecoder(holder);
  const count = (part: string): number => decoder.decode(part, 0).length;
  const cells: string[] = [];
  for (let at = 0, end; at < text.length; at = end) {
    end = at + firstCharacter(text.substr(at, 4))[1];
    const character = text.substring(at, end);
    const last = cells.length - 1;
    if (last >= 0 && end - at > 1 && count(cells[last] + character) == 1) cells[last] += character;
    // A voiced kana takes two cells. An empty string holds the place of the second.
    else if (end - at == 1 || count(character) == 1) cells.push(character);
    else if (count(character)) cells.push(character, "");
  }
  return cells;
}
