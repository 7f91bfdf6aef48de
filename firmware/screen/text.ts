// What `print`, `show` and `put` turn to when a text is not plain ASCII.
import { reject, textOf, wholeNumber } from "../support/checks";
import { decoderOf } from "./decoder";
import { firstCharacter, utf8Bytes } from "./utf8";
import type { Lcd } from "../api";
import type { Glyph } from "./glyph-slots";
import type { ByPosition, Screen } from "./screen";

/** More bytes than this cannot matter to one row, even of joined emoji. */
const ROW_BYTES = 400;
/** The most that `cells` takes, as each costs several blocks of RAM. */
const MOST_BYTES = 500;

function decodeRow(screen: Screen, text: string, found: Glyph[]): string {
  return screen.foreign.test(text) ? decoderOf(screen).decode(text.substr(0, ROW_BYTES), found) : text;
}

/** Pads each text to `least` cells and cuts it to `most`, and sends what changed once all have their glyphs. */
function updateFields(screen: Screen, texts: ByPosition<string>, least: number, most: number): void {
  const needs: Glyph[][] = [];
  texts.forEach((text, position) => {
    const found: Glyph[] = [];
    texts[position] = decodeRow(screen, text, found).padEnd(least).substr(0, most);
    if (found.length) needs[position] = found;
  });
  if (needs.length) loadModule("CharLCD-glyphs").assignSlots(screen, texts, needs);
  texts.forEach(screen.update, screen);
}

export function showRows(screen: Screen, rows: unknown[], asked: Screen["asked"]): true {
  const texts: string[] = [];
  for (let row = screen.rows; row--;) {
    if (!asked || rows[row] !== asked[row])
      texts[screen.starts[row]] = rows[row] == null ? "" : textOf("a row", rows[row]);
  }
  updateFields(screen, texts, screen.cols, screen.cols);
  return true;
}

export function putField(screen: Screen, text: string, position: number, least: number, most: number): void {
  const texts: string[] = [];
  texts[position] = text;
  updateFields(screen, texts, least, most);
}

/** The rows of a 20x4 as one run in DDRAM order, or nothing if they need glyphs. */
export function decodeFrame(screen: Screen, rows: string[]): string {
  const found: Glyph[] = [];
  const row = (index: number): string => decodeRow(screen, rows[index], found).padEnd(20);
  // With +, one row that is a Unicode string would make one of them all.
  const frame = E.toString([0, 2, 1, 3].map(row));
  return found.length ? "" : frame;
}

/** Whether the bytes from here on belong to the character before: the rest of a sequence, or a join. */
function continues(text: string, at: number): boolean {
  return /[\x80-\xbf]/.test(text.substr(at, 1)) || text.substr(at - 3, 6).includes("\xe2\x80\x8d");
}

/** Prints a piece of one line and returns how much of it was used: if it was `cut`, its last character waits. */
export function printPiece(screen: Screen, piece: string, cut: boolean): number {
  if (cut) {
    let end = piece.length - 1;
    while (end > 16 && (continues(piece, end) || end > piece.length - 4)) end--;
    piece = piece.substr(0, end);
  }
  const found: Glyph[] = [];
  screen.flow(decoderOf(screen).decode(piece, found), (run, position) => {
    const texts: string[] = [];
    const needs: Glyph[][] = [];
    texts[position] = run;
    needs[position] = found;
    if (found.length) loadModule("CharLCD-glyphs").assignSlots(screen, texts, needs);
    return texts[position];
  });
  return piece.length;
}

/** Splits a text into one string for each cell that it would fill. */
export function cells(lcd: Lcd, value: unknown): string[] {
  const text = utf8Bytes(textOf("value", value));
  wholeNumber("the length of value", text.length, 0, MOST_BYTES);
  const result: string[] = [];
  for (let at = 0, end; at < text.length; at = end) {
    end = at + firstCharacter(text.substr(at, 4))[1];
    const character = text.substring(at, end);
    const last = result.length - 1;
    const count = (part: string): number => decoderOf(lcd as Screen).decode(part, []).length;
    if (last >= 0 && end - at > 1 && count(result[last] + character) == 1) result[last] += character;
    // A voiced kana takes two cells. An empty string holds the place of the second.
    else if (end - at == 1 || count(character) == 1) result.push(character);
    else if (count(character)) result.push(character, "");
  }
  return result;
}

export function defineGlyph(screen: Screen, character: string, rows: string[]): void {
  const bytes = utf8Bytes(character);
  const first = firstCharacter(bytes);
  if (first[1] != bytes.length || first[0] <= 0x20) reject("slot", "0 to 7, or one character", character);
  if (!(rows instanceof Array) || !rows.length || rows.length > 8) reject("rows", "one to eight strings", rows);
  const dots = new Uint8Array(8);
  rows.forEach((row, index) => {
    if (typeof row != "string" || row.length != 5 || /[^#.]/.test(row))
      reject("rows[" + index + "]", "five of # or .", row);
    dots[index] = parseInt(row.replace(/#/g, "1").replace(/\./g, "0"), 2);
  });
  decoderOf(screen).override(first[0], E.toString(dots));
  screen.asked = 0;
}
