// The controllers' memories, for people to read.
import { hex } from "../../host-sim/display/describe";
import { romCharacter } from "../../host-sim/display/roms";
import type { GlyphState, PageState } from "./state";
import type { Glass } from "../../host-sim/display/glass";

const CELLS_A_LINE = 10;
const SECOND_LINE = { index: 40, address: 0x40 };
const SLOT_BYTES = 8;
/** Codes below this choose a custom glyph. */
const FIRST_ROM_CODE = 0x10;
const SLOT_MARKS = "⓪①②③④⑤⑥⑦";

const bytesAt = (address: number, bytes: Uint8Array): string => `${hex(address)}: ${Array.from(bytes, hex).join(" ")}`;

/** The row of the glass that shows each cell of a chip's DDRAM, if one does. */
function rowsShowing(glass: Glass, chip: number): Map<number, number> {
  const { rows, cols } = glass.display.panel;
  const shown = new Map<number, number>();
  for (let row = 0; row < rows; row++)
    for (let col = 0; col < cols; col++) {
      const place = glass.placeOf(col, row);
      if (place.chip === chip && place.index !== undefined) shown.set(place.index, row);
    }
  return shown;
}

function ddramOf(glass: Glass, chip: number, label: string): string[] {
  const { ddram, twoLines } = glass.display.chips[chip].registers;
  const shown = rowsShowing(glass, chip);
  const character = (code: number): string =>
    code < FIRST_ROM_CODE ? SLOT_MARKS[code % SLOT_MARKS.length] : romCharacter(glass.rom, code);
  return Array.from({ length: ddram.length / CELLS_A_LINE }, (_, line) => {
    const start = line * CELLS_A_LINE;
    const bytes = ddram.subarray(start, start + CELLS_A_LINE);
    const address = twoLines && start >= SECOND_LINE.index ? start - SECOND_LINE.index + SECOND_LINE.address : start;
    const rows = new Set(Array.from(bytes, (_, offset) => shown.get(start + offset) ?? []).flat());
    const where = rows.size ? `row ${[...rows].join(", ")}` : "unseen";
    return `${bytesAt(address, bytes)} │${Array.from(bytes, character).join("")}│ ${label}${where}`;
  });
}

function glyphsOf(cgram: Uint8Array, label: string): GlyphState[] {
  return Array.from({ length: cgram.length / SLOT_BYTES }, (_, slot) => {
    const bytes = cgram.subarray(slot * SLOT_BYTES, (slot + 1) * SLOT_BYTES);
    return { label: `${label}slot ${slot}`, bytes: bytesAt(slot * SLOT_BYTES, bytes), dots: [...bytes] };
  });
}

export function memoriesOf(glass: Glass): Pick<PageState, "ddram" | "cgram" | "glyphs"> {
  const { chips } = glass.display;
  const labels = chips.map((_, chip) => (chips.length > 1 ? `E${chip + 1} ` : ""));
  const glyphs = chips.flatMap(({ registers }, chip) => glyphsOf(registers.cgram, labels[chip]));
  return {
    ddram: labels.flatMap((label, chip) => ddramOf(glass, chip, label)),
    cgram: glyphs.map(({ bytes }) => bytes),
    glyphs,
  };
}
