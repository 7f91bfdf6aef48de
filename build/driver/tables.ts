// Packs the readable ROM and font files into the form that firmware/build.d.ts declares.
import fs from "node:fs";
import { parseFont, wordsByLine } from "../font-file";
import type { FontEntry } from "../font-file";

function byteString(bytes: number[]): string {
  return bytes.length ? `atob("${Buffer.from(bytes).toString("base64")}")` : '""';
}

function packBits(values: number[], width: number): string {
  const bits = values.map((value) => value.toString(2).padStart(width, "0")).join("");
  return byteString(bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, "0"), 2)));
}

function byCodePoint(a: string, b: string): number {
  return a.codePointAt(0)! - b.codePointAt(0)!;
}

function packPoints(characters: string[]): string {
  const points = characters.map((character) => character.codePointAt(0)!);
  return `points: ${byteString(points.flatMap((point) => [point & 0xff, (point >> 8) & 0xff]))}`;
}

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

function packRom(text: string): string {
  const codes = new Map<string, number[]>();
  for (const [first, ...cells] of wordsByLine(text)) {
    cells.forEach(
      (cell, offset) =>
        cell !== "." && [...cell].forEach((character) => codes.set(character, [parseInt(first, 16) + offset])),
    );
  }
  addFullWidthKana(codes);
  // The two-cell characters lead, so that `seconds` can stop early.
  const entries = [...codes].sort(([a, aCodes], [b, bCodes]) => bCodes.length - aCodes.length || byCodePoint(a, b));
  return `{
    ${packPoints(entries.map(([character]) => character))},
    codes: ${byteString(entries.map(([, cells]) => cells[0]))},
    seconds: ${byteString(entries.flatMap(([, cells]) => cells.slice(1)))} }`;
}

function packFont(text: string): string {
  const unsorted = parseFont(text);
  const isRelative = ({ character }: FontEntry): boolean => unsorted.some(({ relative }) => relative === character);
  // Those with no drawing go last, so that `dots` can stop early. Relatives stand together, so that a byte can number them.
  const rank = (entry: FontEntry): number => (entry.dots ? Number(isRelative(entry)) : 3 - Number(isRelative(entry)));
  const entries = unsorted.toSorted((a, b) => rank(a) - rank(b) || byCodePoint(a.character, b.character));
  const characters = entries.map(({ character }) => character);
  const shift = entries.findIndex(isRelative) - 0x80;
  const numberOf = ({ relative }: FontEntry): number => {
    if (relative < "\x80") return relative.charCodeAt(0);
    if (!characters.includes(relative))
      throw new Error(`font: ${relative} is named as a nearest character, but has no entry`);
    return characters.indexOf(relative) - shift;
  };
  if (entries.filter(isRelative).length > 0x80) throw new Error("font: over 128 characters are another's nearest");
  const rows = entries.flatMap(({ dots }) => dots ?? []);
  return `{
    ${packPoints(characters)},
    relatives: ${byteString(entries.map(numberOf))},
    relativeShift: ${shift},
    dots: ${packBits(rows, 5)} }`;
}

/** The TypeScript that stands for a table's text file. */
export function tableSource(file: string): string {
  const pack = file.endsWith("font.txt") ? packFont : packRom;
  return `export function table() { return ${pack(fs.readFileSync(file, "utf8"))}; }`;
}
