// Shares the CGRAM slots among the characters that the ROM lacks.
import { isTall, storeGlyph } from "../controller/operations";
import { PLACEHOLDER } from "./types";
import type { Glyph, Needs, TextHolder } from "./types";

/** Codes 8 to 15 show the same glyphs as 0 to 7, and in the tall font so do each two neighbours. */
function codesOf(holder: TextHolder, slot: number): string[] {
  return E.toString(slot, slot + 8, isTall(holder.chips[0]) ? [slot + 1, slot + 9] : []).split("");
}

function shows(holder: TextHolder, cells: string, slot: number): boolean {
  return codesOf(holder, slot).some((code) => cells.includes(code));
}

/** The slots that are not the user's and that these cells do not show. People fill slots from 0, so we begin at 7. */
function freeSlots(holder: TextHolder, cells: string): number[] {
  const taken = holder.reserved! | (isTall(holder.chips[0]) ? 0xaa : 0);
  return [7, 6, 5, 4, 3, 2, 1, 0].filter((slot) => !((taken >> slot) & 1 || shows(holder, cells, slot)));
}

function replaceOnGlass(holder: TextHolder, slot: number, replacement: string): void {
  const surface = holder.surface;
  codesOf(holder, slot).forEach((code) => {
    for (let at; (at = surface.contents().indexOf(code)) >= 0;) surface.store(replacement, at);
  });
}

function empty(holder: TextHolder, slot: number): void {
  const decoder = holder.decoder!;
  if (decoder.slots[slot]) decoder.known = [];
  decoder.slots[slot] = undefined;
}

function fill(holder: TextHolder, slot: number, glyph: Glyph): void {
  const decoder = holder.decoder!;
  empty(holder, slot);
  holder.chips.forEach((chip) => storeGlyph(chip, slot, glyph.dots));
  decoder.tenants[slot] = glyph;
  decoder.slots[slot] = glyph.dots;
  if (glyph.key) decoder.known[glyph.key] = E.toString(slot);
}

/**
 * Replaces the placeholders in fields that are about to be stored, taking their glyphs off the front of `needs`.
 * Returns whether there was a slot for each.
 */
export function assignSlots(holder: TextHolder, fields: string[], positions: number[], needs: Needs): boolean {
  const slots = holder.decoder!.slots;
  let cells = holder.surface.contents();
  let exact = true;
  fields.forEach((codes, field) => {
    const position = positions[field];
    cells = cells.substr(0, position) + codes.split(PLACEHOLDER).join(" ") + cells.substr(position + codes.length);
  });
  let free = freeSlots(holder, cells);

  /** An empty slot is the best, since the glyph in another may be wanted again. */
  function claim(glyph: Glyph): number {
    const isHidden = (slot: number): boolean => !shows(holder, holder.surface.contents(), slot);
    let slot = free.find((each) => !slots[each] && isHidden(each)) ?? free.find(isHidden);
    // The cells that show it are about to be overwritten. Blanked first, they never show the new glyph.
    if (slot == null) replaceOnGlass(holder, (slot = free[0]), " ");
    fill(holder, slot, glyph);
    return slot;
  }

  function codeFor(glyph: Glyph): string {
    let slot = slots.indexOf(glyph.dots);
    if (slot < 0 && !free.length) {
      exact = false;
      return glyph.nearest;
    }
    if (slot < 0) slot = claim(glyph);
    free = free.filter((other) => other != slot);
    return E.toString(slot);
  }

  needs.forEach((glyphs, field) => {
    fields[field] = fields[field].split(PLACEHOLDER).reduce((codes, rest) => codes + codeFor(glyphs.shift()!) + rest);
  });
  return exact;
}

/** Moves an automatic glyph, and the cells that show it, out of a slot that the user has reserved. */
export function vacate(holder: TextHolder, slot: number): void {
  const cells = holder.surface.contents();
  const glyph = holder.decoder!.tenants[slot];
  if (shows(holder, cells, slot)) {
    const other = freeSlots(holder, cells)[0];
    if (other != null) fill(holder, other, glyph);
    replaceOnGlass(holder, slot, other == null ? glyph.nearest : E.toString(other));
  }
  empty(holder, slot);
}
