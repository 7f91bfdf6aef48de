// Shares the CGRAM slots among the characters that the ROM lacks.
import { isTall, storeGlyph } from "../controller/display/operations";
import { stringOf } from "../support/string-of";
import { PLACEHOLDER } from "../text/types";
import type { Glyph, TextHolder } from "../text/types";

/** The codes that show a slot. Codes 8 to 15 show the same as 0 to 7, and in the tall font so do neighbours. */
function codesFor(holder: TextHolder, slot: number): number[] {
  return isTall(holder.chips[0]) ? [slot, slot + 1, slot + 8, slot + 9] : [slot, slot + 8];
}

function isShown(holder: TextHolder, cells: string, slot: number): boolean {
  return codesFor(holder, slot).some((code) => cells.includes(stringOf(code)));
}

function replaceOnGlass(holder: TextHolder, slot: number, replacement: string): void {
  codesFor(holder, slot).forEach((code) => {
    for (let at; (at = holder.surface.contents().indexOf(stringOf(code))) >= 0;)
      holder.surface.inscribe(replacement, at);
  });
}

/** Puts a glyph into a slot, or with none empties it. */
function fill(holder: TextHolder, slot: number, glyph?: Glyph): void {
  const decoder = holder.decoder!;
  if (decoder.slots[slot]) decoder.forget();
  decoder.slots[slot] = undefined;
  if (!glyph) return;
  holder.chips.forEach((chip) => storeGlyph(chip, slot, glyph.substr(0, 8)));
  decoder.slots[slot] = glyph;
}

/**
 * Puts a glyph into a slot that is neither the user's nor `taken`, and that the `coming` cells do not show. The best
 * is an empty one, since the glyph in another may be wanted again. Returns the slot, if there was one.
 */
function claim(holder: TextHolder, coming: string, taken: number, glyph: Glyph): number | undefined {
  const now = holder.surface.contents();
  const barred = taken | holder.reserved! | (isTall(holder.chips[0]) ? 0xaa : 0);
  const empty: number[] = [];
  const filled: number[] = [];
  // People fill slots from 0, so we begin at 7.
  for (let slot = 8; slot--;) if (!((barred >> slot) & 1)) (holder.decoder!.slots[slot] ? filled : empty).push(slot);
  let leaving: number | undefined;
  const hidden = empty.concat(filled).find((slot) => {
    if (isShown(holder, coming, slot)) return false;
    leaving ??= slot;
    return !isShown(holder, now, slot);
  });
  // Its cells are about to be overwritten. Blanked first, they never show the new glyph.
  if (hidden == null && leaving != null) replaceOnGlass(holder, leaving, " ");
  const slot = hidden ?? leaving;
  if (slot != null) fill(holder, slot, glyph);
  return slot;
}

/** Replaces the placeholders in fields that are about to be stored. Returns whether there was a slot for each. */
export function assignSlots(holder: TextHolder, fields: string[], positions: number[]): boolean {
  const slots = holder.decoder!.slots;
  const needs = holder.needs!;
  let coming = holder.surface.contents();
  let taken = 0;
  let exact = true;
  holder.needs = undefined;
  fields.forEach((codes, field) => {
    const position = positions[field];
    coming = coming.substr(0, position) + codes.split(PLACEHOLDER).join(" ") + coming.substr(position + codes.length);
  });

  // When the slots run out, those that come first in the chips' memories have had them.
  (holder.chips[1] ? [0, 1, 2, 3] : [0, 2, 1, 3]).forEach((field) => {
    const glyphs = needs[field];
    if (!glyphs || !fields[field]) return;
    fields[field] = fields[field].split(PLACEHOLDER).reduce((done, rest) => {
      const glyph = glyphs.shift()!;
      let slot: number | undefined = slots.indexOf(glyph);
      if (slot < 0) slot = exact ? claim(holder, coming, taken, glyph) : undefined;
      if (slot == null) exact = false;
      else taken |= 1 << slot;
      return done + (slot == null ? glyph.substr(8) : stringOf(slot)) + rest;
    });
  });
  return exact;
}

/** Moves an automatic glyph, and the cells that show it, out of a slot that the user has reserved. */
export function vacate(holder: TextHolder, slot: number): void {
  const cells = holder.surface.contents();
  const glyph = holder.decoder!.slots[slot]!;
  if (isShown(holder, cells, slot)) {
    const other = claim(holder, cells, 0, glyph);
    replaceOnGlass(holder, slot, other == null ? glyph.substr(8) : stringOf(other));
  }
  fill(holder, slot);
}
