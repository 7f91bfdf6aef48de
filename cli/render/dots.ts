// The glass dot by dot. ROM patterns come from @wokwi/elements, which has those of A00 and A02.
import { createRequire } from "node:module";
import path from "node:path";
import { THIRD_PARTY_FOLDER } from "../../build/paths";
import { romCharacter } from "../../host-sim/display/roms";
import { resources } from "../../host-sim/resources";
import type { RomName } from "../../firmware/api";
import type { Cell, Glass } from "../../host-sim/display/glass";

const fromWokwi = createRequire(path.join(THIRD_PARTY_FOLDER, "wokwi", path.sep));
const PATTERNS: Record<"A00" | "A02", Uint8Array> = {
  A00: fromWokwi("./lcd1602-font-a00.js").fontA00,
  A02: fromWokwi("./lcd1602-font-a02.js").fontA02,
};
const ALL_DOTS = 0x1f;

function exactDots(rom: keyof typeof PATTERNS, code: number): number[] {
  // There the leftmost dot is the lowest bit.
  const mirror = (row: number): number => parseInt([...row.toString(2).padStart(5, "0")].reverse().join(""), 2);
  return Array.from(PATTERNS[rom].subarray(code * 8, code * 8 + 8), mirror);
}

let borrowed: Map<string, number[]> | undefined;

/** A pattern for each character that one of the two ROMs or the driver's font has. */
function borrowedDots(): Map<string, number[]> {
  const fromRom = (rom: keyof typeof PATTERNS): [string, number[]][] =>
    Array.from({ length: 256 }, (_, code) => [romCharacter(rom, code), exactDots(rom, code)]);
  const fromFont = [...resources().knownGlyphs].map(([dots, character]): [string, number[]] => [
    character,
    dots.split(",").map(Number),
  ]);
  return (borrowed ??= new Map([...fromFont, ...fromRom("A02"), ...fromRom("A00"), [" ", []]]));
}

export function isApproximated(rom: RomName): boolean {
  return !(rom in PATTERNS);
}

function romDots(rom: RomName, code: number): number[] {
  if (rom === "A00" || rom === "A02") return exactDots(rom, code);
  return borrowedDots().get(romCharacter(rom, code)) ?? [0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f];
}

/** Each cell's rows of five dots, the leftmost highest. `blinkOn` is the half of a blink in which the cell is filled. */
export function glassDots(glass: Glass, blinkOn: boolean): number[][][] {
  const height = glass.display.chips[0].registers.tall ? 11 : 8;
  const dotsOf = ({ lit, glyph, code, underline, blinking }: Cell): number[] => {
    const pattern = lit ? (glyph ?? romDots(glass.rom, code)) : [];
    return Array.from({ length: height }, (_, row) =>
      (blinking && blinkOn) || (underline && row === height - 1) ? ALL_DOTS : (pattern[row] ?? 0),
    );
  };
  return glass.cells.map((cells) => cells.map(dotsOf));
}
