// The display's own codes, and the user's own drawings.
import { isTall, storeGlyph } from "../../controller/display/operations";
import { defineGlyph } from "../../glyphs/own-glyphs";
import { vacate } from "../../glyphs/slots";
import { refuse, wholeNumber } from "../../support/checks";
import { linked, optional } from "../../support/optional";
import { decoderOf, forget } from "../../text/decoder";
import { WRITTEN, tell } from "../events";
import { flow } from "../typing/flow";
import { setForeign } from "../foreign";
import type { Screen } from "../screen";

function bytesOf(name: string, value: unknown): string {
  const list = value as ArrayLike<number>;
  if (!list || typeof list != "object" || list.length == null) refuse(name, "an array", value);
  for (let index = 0; index < list.length; index++) wholeNumber(name + "[" + index + "]", list[index], 0, 0xff);
  return E.toString(list);
}

export function printRaw(this: Screen, value: unknown): void {
  flow(this, typeof value == "string" ? E.toString(value, "") : bytesOf("bytes", value));
  tell(this, WRITTEN);
}

function drawCharacter(screen: Screen, character: string, rows: string[]): void {
  const point = defineGlyph(decoderOf(screen), character, rows);
  screen.asked = [];
  if (!screen.isForeign(character)) setForeign(screen, "\\x" + point.toString(16) + "|" + screen.foreign);
  forget(screen.decoder!);
}

const drawn = optional("part", { font: { drawCharacter, vacate } });

export function createChar(this: Screen, slot: number | string, rows: unknown): void {
  if (typeof slot == "string") return linked(drawn, "font").drawCharacter(this, slot, rows as string[]);
  const tall = isTall(this.chips[0]);
  const glyph = wholeNumber("slot", slot, 0, 7) & (tall ? 6 : 7);
  const dots = bytesOf("rows", rows);
  wholeNumber("the number of rows", dots.length, 7, tall ? 11 : 8);
  // From now on codes 0 to 7 are common enough to skip the decoder.
  if (!this.reserved) setForeign(this, this.foreign.replace("[^", "[^\\0-\x07"));
  this.reserved = this.reserved! | (1 << glyph);
  if (this.decoder && this.decoder.slots[glyph]) {
    this.asked = [];
    drawn.font.vacate(this, glyph);
  }
  this.chips.forEach((chip) => storeGlyph(chip, glyph, dots));
  tell(this, WRITTEN);
}
