// Shares the CGRAM slots among the characters that the ROM lacks.
import { isTall, storeGlyph } from "../controller/operations";
import type { ByPosition, Screen } from "./screen";

export interface Glyph {
  /** Eight rows, a byte each. */
  dots: string;
  /** The ROM code that stands in when no slot is free. */
  nearest: string;
}

/** The automatic glyph in each slot. */
export type Slots = (Glyph | undefined)[];

const PLACEHOLDERS = /\x08/g;

/** Codes 8 to 15 show the same glyphs as 0 to 7, and in the tall font so do each two neighbours. */
function eachGlyphCell(screen: Screen, codes: string, visit: (slot: number, position: number) => void): void {
  const mask = isTall(screen.chips[0]) ? 6 : 7;
  codes.replace(/[\0-\x0f]/g, (code, position) => {
    visit(code.charCodeAt(0) & mask, position);
    return "";
  });
}

/** A bit for each slot that these cells show. */
function slotsShown(screen: Screen, codes: string): number {
  let shown = 0;
  eachGlyphCell(screen, codes, (slot) => (shown |= 1 << slot));
  return shown;
}

function replaceOnGlass(screen: Screen, slot: number, code: string): void {
  eachGlyphCell(screen, screen.surface.ddram, (shown, position) => {
    if (shown == slot) screen.surface.store(position, code);
  });
}

/** The highest slot with no bit in `taken`, or -1. People fill slots from 0, so the two seldom meet. */
function freeSlot(screen: Screen, taken: number): number {
  taken |= screen.reserved! | (isTall(screen.chips[0]) ? 0xaa : 0);
  let slot = 7;
  while (slot >= 0 && (taken >> slot) & 1) slot--;
  return slot;
}

function load(screen: Screen, slot: number, glyph: Glyph): string {
  screen.slots![slot] = undefined;
  screen.chips.forEach((chip) => storeGlyph(chip, slot, glyph.dots));
  screen.slots![slot] = glyph;
  return E.toString(slot);
}

/**
 * Replaces the placeholders in texts that are about to be stored, taking their glyphs off the front of `needs`.
 */
export function assignSlots(screen: Screen, texts: ByPosition<string>, needs: ByPosition<Glyph[]>): void {
  const slots = screen.slots || (screen.slots = []);
  const codeOf: Record<string, string> = {};
  const wanted: Glyph[][] = [];
  let missing = false;
  let kept = 0;

  slots.forEach((glyph, slot) => glyph && (codeOf[glyph.dots] = E.toString(slot)));
  needs.forEach((glyphs, position) => {
    wanted[position] = glyphs.splice(0, texts[position].split("\b").length - 1);
    wanted[position].forEach((glyph) => {
      const code = codeOf[glyph.dots];
      if (code) kept |= 1 << code.charCodeAt(0);
      else missing = true;
    });
  });

  let shownNow = 0;
  if (missing) {
    let cells = screen.surface.ddram;
    shownNow = slotsShown(screen, cells);
    texts.forEach((codes, position) => {
      cells = cells.substr(0, position) + codes.replace(PLACEHOLDERS, " ") + cells.substr(position + codes.length);
    });
    kept |= slotsShown(screen, cells);
  }

  function claim(glyph: Glyph): string {
    let slot = freeSlot(screen, kept | shownNow);
    if (slot < 0) {
      slot = freeSlot(screen, kept);
      if (slot < 0) {
        // The next `show` is to try this row again.
        screen.asked = undefined;
        return glyph.nearest;
      }
      // Its cells are about to be overwritten. Blanked first, they never show the new glyph.
      replaceOnGlass(screen, slot, " ");
    }
    kept |= 1 << slot;
    return (codeOf[glyph.dots] = load(screen, slot, glyph));
  }

  wanted.forEach((glyphs, position) => {
    texts[position] = texts[position].replace(PLACEHOLDERS, () => {
      const glyph = glyphs.shift()!;
      return codeOf[glyph.dots] || claim(glyph);
    });
  });
}

/** Moves an automatic glyph, and the cells that show it, out of a slot that the user has reserved. */
export function vacate(screen: Screen, slot: number): void {
  const glyph = screen.slots![slot];
  if (!glyph) return;
  const shown = slotsShown(screen, screen.surface.ddram);
  if ((shown >> slot) & 1) {
    const other = freeSlot(screen, shown);
    screen.asked = undefined;
    replaceOnGlass(screen, slot, other < 0 ? glyph.nearest : load(screen, other, glyph));
  }
  screen.slots![slot] = undefined;
}
