// Shares the CGRAM slots among the characters that the ROM lacks.
import { isTall, storeGlyph } from "../controller/display/operations";
import { stringOf } from "../support/string-of";
import { PLACEHOLDER } from "../text/types";
import type { Decoder, Glyph, TextHolder, Wanted } from "../text/types";

/** Finds the codes that show a slot. Codes 8 to 15 show the same as 0 to 7, and in the tall font so do neighbours. */
function findSlot(cells: string, slot: number, tall: boolean): number {
  const at = Math.max(cells.indexOf(stringOf(slot)), cells.indexOf(stringOf(slot + 8)));
  return tall ? Math.max(at, findSlot(cells, slot + 1, false)) : at;
}

function replaceOnGlass(holder: TextHolder, slot: number, replacement: string): void {
  const tall = isTall(holder.chips[0]);
  for (let at; (at = findSlot(holder.surface.contents(), slot, tall)) >= 0;) holder.surface.inscribe(replacement, at);
}

function empty(decoder: Decoder, slot: number): void {
  const known = decoder.known;
  const code = stringOf(slot);
  for (const key in known) if (known[key] == code) known[key] = undefined;
  decoder.slots[slot] = undefined;
}

/**
 * Puts a glyph into a slot that is neither the user's nor `taken`, and that the `coming` cells do not show. The best
 * is an empty one, since the glyph in another may be wanted again. Returns the slot, or -1.
 */
function claim(holder: TextHolder, coming: string, taken: number, glyph: Glyph): number {
  const slots = holder.decoder!.slots;
  const tall = isTall(holder.chips[0]);
  const barred = taken | holder.reserved! | (tall ? 0xaa : 0);
  const isFree = (slot: number): boolean => !((barred >> slot) & 1) && findSlot(coming, slot, tall) < 0;
  // People fill slots from 0, so we begin at 7.
  const order = [7, 6, 5, 4, 3, 2, 1, 0];
  let slot = order.find((each) => !slots[each] && isFree(each));
  if (slot == null) {
    const free = order.filter(isFree);
    if ((slot = free.find((each) => findSlot(holder.surface.contents(), each, tall) < 0) ?? free[0]) == null) return -1;
    // Any cells that show it are about to be overwritten. Blanked first, they never show the new glyph.
    replaceOnGlass(holder, slot, " ");
    empty(holder.decoder!, slot);
  }
  // Not `forEach`, for which an ESP8266 has too little stack here.
  for (let chip = 0; holder.chips[chip]; chip++) storeGlyph(holder.chips[chip], slot, glyph.substr(0, 8));
  slots[slot] = glyph;
  return slot;
}

/** Replaces the placeholders in fields that are about to be stored. Returns whether there was a slot for each. */
export function assignSlots(holder: TextHolder, fields: string[], positions: number[]): boolean {
  const decoder = holder.decoder!;
  const needs = holder.needs!;
  let coming = holder.surface.contents();
  let taken = 0;
  let exact = true;
  holder.needs = undefined;
  fields.forEach((codes, field) => {
    const position = positions[field];
    coming = coming.substr(0, position) + codes.split(PLACEHOLDER).join(" ") + coming.substr(position + codes.length);
  });

  function codeFor(wanted: Wanted): string {
    let slot = decoder.slots.indexOf(wanted[0]);
    if (slot < 0 && !(exact &&= (slot = claim(holder, coming, taken, wanted[0])) >= 0)) return wanted[0].substr(8);
    taken |= 1 << slot;
    if (wanted[1]) decoder.known[wanted[1]] = stringOf(slot);
    return stringOf(slot);
  }

  // When the slots run out, those that come first in the chips' memories have had them.
  (holder.chips[1] ? [0, 1, 2, 3] : [0, 2, 1, 3]).forEach((field) => {
    if (needs[field] && fields[field])
      fields[field] = fields[field]
        .split(PLACEHOLDER)
        .reduce((done, rest) => done + codeFor(needs[field].shift()!) + rest);
  });
  return exact;
}

/** Moves an automatic glyph, and the cells that show it, out of a slot that the user has reserved. */
export function vacate(holder: TextHolder, slot: number): void {
  const cells = holder.surface.contents();
  const glyph = holder.decoder!.slots[slot]!;
  if (findSlot(cells, slot, isTall(holder.chips[0])) >= 0) {
    const other = claim(holder, cells, 0, glyph);
    replaceOnGlass(holder, slot, other < 0 ? glyph.substr(8) : stringOf(other));
  }
  empty(holder.decoder!, slot);
}
