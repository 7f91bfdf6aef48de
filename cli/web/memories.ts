// The controllers' memories, for people to read.
import { hex } from "../../config/hex";
import { romCharacter } from "../../host-sim/display/roms";
import type { GlyphState, PageState } from "./state";
import type { Glass } from "../../host-sim/display/glass";
import type { Registers } from "../../host-sim/display/registers";

const CELLS_A_LINE = 10;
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

/** The cells of DDRAM, in short runs of consecutive addresses. */
function runsOf(registers: Registers): number[][] {
  const runs: number[][] = [];
  for (const cell of registers.ddram.keys()) {
    const address = registers.addressOf(cell);
    const last = runs.at(-1);
    if (registers.cellOf(address) !== cell) break;
    if (last && last.length < CELLS_A_LINE && address === registers.addressOf(cell - 1) + 1) last.push(cell);
    else runs.push([cell]);
  }
  return runs;
}

function ddramOf(glass: Glass, chip: number, label: string): string[] {
  const { registers } = glass.display.chips[chip];
  const shown = rowsShowing(glass, chip);
  const character = (code: number): string =>
    code < FIRST_ROM_CODE
      ? SLOT_MARKS[code % SLOT_MARKS.length]
      : (registers.otherShape(code) ?? romCharacter(glass.rom, code));
  return runsOf(registers).map((cells) => {
    const codes = Uint8Array.from(cells, (cell) => registers.ddram[cell]);
    const bytes = bytesAt(registers.addressOf(cells[0]), codes) + "   ".repeat(CELLS_A_LINE - cells.length);
    const rows = new Set(cells.flatMap((cell) => shown.get(cell) ?? []));
    const where = rows.size ? `row ${[...rows].join(", ")}` : "unseen";
    return `${bytes} │${Array.from(codes, character).join("")}│ ${label}${where}`;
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
