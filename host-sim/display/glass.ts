// The display as someone in front of it sees it.
import { readRow } from "./reading";
import { romCharacter } from "./roms";
import { shade, toHex } from "./shading";
import type { Display } from "./display";
import type { Colours } from "../../config/panels";
import type { RomName } from "../../firmware/api";

/** Names a custom glyph by its dot rows, joined with commas. */
export type KnownGlyphs = ReadonlyMap<string, string>;

export interface Cell {
  /** The DDRAM byte under it. */
  code: number;
  /** False while the display is off, and on a line that one-line mode does not drive. */
  lit: boolean;
  /** Its dot rows, if it shows a custom glyph. */
  glyph?: number[];
  underline: boolean;
  blinking: boolean;
}

/** A custom glyph on the glass. */
export interface ShownGlyph {
  col: number;
  row: number;
  /** As `createChar` counts them. */
  slot: number;
  dots: number[];
  /** The test's name for it, or else the character that it is a drawing of. */
  name?: string;
}

/** Names for custom glyphs: each with its dot rows, or with its slot. */
export type GlyphNames = Record<string, ArrayLike<number> | number>;

function isGlyph(known: GlyphNames[string], slot: number, dots: number[]): boolean {
  return typeof known === "number" ? known === slot : dots.every((row, index) => row === ((known[index] ?? 0) & 0x1f));
}

const UNKNOWN_GLYPH = "▒";

export class Glass {
  constructor(
    readonly display: Display,
    readonly rom: RomName,
    private readonly knownGlyphs: KnownGlyphs,
  ) {}

  get cells(): Cell[][] {
    const { rows, cols } = this.display.panel;
    return Array.from({ length: rows }, (_, row) => Array.from({ length: cols }, (_, col) => this.cellAt(col, row)));
  }

  /** Full width, through the ROM and CGRAM. */
  get rows(): string[] {
    return this.cells.map((cells) => readRow(cells.map((cell) => this.shapeOf(cell))));
  }

  /** `rows`, with `{name}` for each custom glyph that `names` has, and `{slot}` for one that is no known character. */
  read(names: GlyphNames = {}): string[] {
    const shapes = this.cells.map((cells) => cells.map((cell) => this.shapeOf(cell)));
    for (const { col, row, slot, name } of this.glyphs(names))
      if (name === undefined || Object.hasOwn(names, name)) shapes[row][col] = `{${name ?? slot}}`;
    return shapes.map(readRow);
  }

  /** The custom glyphs that show, in reading order. */
  glyphs(names: GlyphNames = {}): ShownGlyph[] {
    return this.cells.flatMap((cells, row) =>
      cells.flatMap((cell, col) => {
        const { lit, code, glyph: dots } = cell;
        if (!lit || !dots) return [];
        const slot = code & (dots.length > 8 ? 6 : 7);
        const shape = this.shapeOf(cell);
        const name = Object.keys(names).find((each) => isGlyph(names[each], slot, dots));
        return { col, row, slot, dots, name: name ?? (shape === UNKNOWN_GLYPH ? undefined : shape) };
      }),
    );
  }

  get codes(): number[][] {
    return this.cells.map((cells) => cells.map(({ code }) => code));
  }

  /** Where a cursor shows, if one does. */
  get cursor(): { col: number; row: number; underline: boolean; blinking: boolean } | undefined {
    const placed = this.cells.flatMap((cells, row) =>
      cells.map(({ underline, blinking }, col) => ({ col, row, underline, blinking })),
    );
    return placed.find(({ underline, blinking }) => underline || blinking);
  }

  get backlight(): boolean {
    return this.display.plugged && this.display.backlight;
  }

  /** The backlight as "#rrggbb". One of a single colour reads as a grey. */
  get light(): string {
    return toHex(this.display.plugged ? this.display.light : [0, 0, 0]);
  }

  /** Blank at 0, at its best at 0.5 and black at 1; on an OLED, the brightness. */
  get contrast(): number {
    return this.display.contrast;
  }

  /** How the dots and their ground look in this light, and at this contrast. */
  get colours(): Colours {
    const { panel, plugged, light, contrast } = this.display;
    return shade(panel.colours, plugged ? light : [0, 0, 0], contrast);
  }

  private shapeOf({ lit, glyph, code }: Cell): string {
    if (!lit || glyph?.every((row) => row === 0)) return " ";
    if (!glyph) return this.display.chips[0].registers.otherShape(code) ?? romCharacter(this.rom, code);
    return (glyph.slice(8).some(Boolean) ? undefined : this.knownGlyphs.get(glyph.slice(0, 8).join())) ?? UNKNOWN_GLYPH;
  }

  /** The controller behind a cell, and the place in its DDRAM that shows there, if one does. */
  placeOf(col: number, row: number): { chip: number; index?: number } {
    const { panel, chips } = this.display;
    const dual = chips.length > 1;
    const chip = dual ? row >> 1 : 0;
    const half = panel.cols / 2;
    const [line, offset] = panel.split
      ? [Number(col >= half), col % half]
      : panel.variant?.ownRows
        ? [row, col]
        : [row % 2, row > 1 && !dual ? col + panel.cols : col];
    return { chip, index: chips[chip].registers.cellShownAt(line, offset) };
  }

  private cellAt(col: number, row: number): Cell {
    const { panel, chips, plugged, contrast } = this.display;
    const { chip, index } = this.placeOf(col, row);
    const { registers } = chips[chip];
    const code = index === undefined ? 0x20 : registers.ddram[index];
    const lit = plugged && (contrast > 0 || Boolean(panel.colours.glows)) && registers.showing && index !== undefined;
    const hasCursor = lit && !registers.inCgram && index === registers.cellOf(registers.address);
    return {
      code,
      lit,
      glyph: code < 0x10 ? registers.glyph(code) : undefined,
      underline: hasCursor && registers.cursorOn,
      blinking: hasCursor && registers.blinkOn,
    };
  }
}
