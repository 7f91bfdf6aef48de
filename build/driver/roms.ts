// Reads which character each ROM has at each code.
import fs from "node:fs";
import path from "node:path";
import { wordsByLine } from "../font-file";
import { FIRMWARE_FOLDER } from "../paths";

const ROMS_FOLDER = path.join(FIRMWARE_FOLDER, "data/roms");
const ROM_NAMES = fs.readdirSync(ROMS_FOLDER).map((file) => path.basename(file, ".txt"));
/** Each letter of an image with no font takes a few blocks of RAM. With more than these, the font takes fewer. */
const FEW_LETTERS = 24;

export const romsAmong = (parts: string[]): string[] => ROM_NAMES.filter((name) => parts.includes(name));

/** Adds the full-width form of each half-width kana. A voiced one takes two cells. */
function addFullWidthKana(codes: Map<string, number[]>): void {
  const halfWidth = [...codes].filter(([character]) => /[\uff61-\uff9f]/.test(character));
  const marks = halfWidth.filter(([character]) => /[ﾞﾟ]/.test(character));
  for (const [kana, code] of halfWidth) {
    codes.set(kana.normalize("NFKC"), code);
    for (const [mark, second] of marks) {
      const voiced = (kana + mark).normalize("NFKC");
      if (voiced.length === 1) codes.set(voiced, [...code, ...second]);
    }
  }
}

/** The codes of each character that a ROM has. */
export function readRom(name: string): Map<string, number[]> {
  const codes = new Map<string, number[]>();
  for (const [first, ...cells] of wordsByLine(fs.readFileSync(path.join(ROMS_FOLDER, `${name}.txt`), "utf8"))) {
    cells.forEach(
      (cell, offset) =>
        cell !== "." && [...cell].forEach((character) => codes.set(character, [parseInt(first, 16) + offset])),
    );
  }
  addFullWidthKana(codes);
  return codes;
}

/** Whether an image with these letters can do without the font. */
export function romsSuffice(letters: string, parts: string[]): boolean {
  const hasAll = (rom: Map<string, number[]>): boolean => [...letters].every((letter) => rom.has(letter));
  return !letters || (letters.length <= FEW_LETTERS && romsAmong(parts).map(readRom).every(hasAll));
}
