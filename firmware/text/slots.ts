// Shares the CGRAM slots among the characters that the ROM lacks.
import { isTall, storeGlyph } from "../controller/operations";
import { stringOf } from "../support/string-of";
import { PLACEHOLDER } from "./types";
import type { Glyph, TextHolder } from "./types";

/** Where cells first show a slot, or -1. Codes 8 to 15 show the same as 0 to 7, and in the tall font so do neighbours. */
function findSlot(holder: TextHolder, cells: string, slot: number): number {
  const at = cells.indexOf(stringOf(slot));
  if (at >= 0) return at;
  return slot < 8
    ? findSlot(holder, cells, slot + 8)
    : slot & 1 || !isTall(holder.chips[0])
      ? -1
      : findSlot(holder, cells, slot - 7);
}

/** The slots that are not the user's and that these cells do not show. People fill slots from 0, so we begin at 7. */
function freeSlots(holder: TextHolder, cells: string): number[] {
  const taken = holder.reserved! | (isTall(holder.chips[0]) ? 0xaa : 0);
  return [7, 6, 5, 4, 3, 2, 1, 0].filter((slot) => !((taken >> slot) & 1) && findSlot(holder, cells, slot) < 0);
}

function replaceOnGlass(holder: TextHolder, slot: number, replacement: string): void {
  for (let at; (at = findSlot(holder, holder.surface.contents(), slot)) >= 0;) holder.surface.inscribe(replacement, at);
}

/** Puts a glyph into a slot, or with none empties it. */
function fill(holder: TextHolder, slot: number, glyph?: Glyph): void {
  const decoder = holder.decoder!;
  if (decoder.slots[slot]) decoder.known = [];
  decoder.slots[slot] = undefined;
  if (!glyph) return;
  holder.chips.forEach((chip) => storeGlyph(chip, slot, glyph.substr(0, 8)));
  decoder.slots[slot] = glyph;
  decoder.known[decoder.cells.indexOf(glyph)] = stringOf(slot);
}

/** Puts a glyph into the best of the free slots: an empty one, since the glyph in another may be wanted again. */
function claim(holder: TextHolder, free: number[], glyph: Glyph): number {
  const hidden = free.filter((each) => findSlot(holder, holder.surface.contents(), each) < 0);
  const slot = hidden.filter((each) => !holder.decoder!.slots[each]).concat(hidden, free)[0];
  // Any cells that show it are about to be overwritten. Blanked first, they never show the new glyph.
  replaceOnGlass(holder, slot, " ");
  fill(holder, slot, glyph);
  return slot;
}

/** Replaces the placeholders in fields that are about to be stored. Returns whether there was a slot for each. */
export function assignSlots(holder: TextHolder, fields: string[], positions: number[]): boolean {
  const slots = holder.decoder!.slots;
  const needs = holder.needs!;
  let cells = holder.surface.contents();
  let exact = true;
  holder.needs = undefined;
  fields.forEach((codes, field) => {
    const position = positions[field];
    cells = cells.substr(0, position) + codes.split(PLACEHOLDER).join(" ") + cells.substr(position + codes.length);
  });
  let free = freeSlots(holder, cells);

  // When the slots run out, those that come first in the chips' memories have had them.
  (holder.chips[1] ? [0, 1, 2, 3] : [0, 2, 1, 3]).forEach((field) => {
    const glyphs = needs[field];
    if (!glyphs || !fields[field]) return;
    fields[field] = fields[field].split(PLACEHOLDER).reduce((done, rest) => {
      const glyph = glyphs.shift()!;
      let slot = slots.indexOf(glyph);
      if (slot < 0 && free[0] == null) {
        exact = false;
        return done + glyph.substr(8) + rest;
      }
      if (slot < 0) slot = claim(holder, free, glyph);
      free = free.filter((other) => other != slot);
      return done + stringOf(slot) + rest;
    });
  });
  return exact;
}

/** Moves an automatic glyph, and the cells that show it, out of a slot that the user has reserved. */
export function vacate(holder: TextHolder, slot: number): void {
  const cells = holder.surface.contents();
  const glyph = holder.decoder!.slots[slot]!;
  const free = findSlot(holder, cells, slot) < 0 ? [] : freeSlots(holder, cells);
  replaceOnGlass(holder, slot, free[0] == null ? glyph.substr(8) : stringOf(claim(holder, free, glyph)));
  fill(holder, slot);
}
