// Packs the readable ROM and font files into the form that firmware/build.d.ts declares.
import fs from "node:fs";
import { parseFont, wordsByLine } from "../font-file";
import { accentOf, latinRuns, plainLookAlikes } from "./unicode";
import type { FontEntry } from "../font-file";

const pointOf = (character: string): number => character.codePointAt(0)!;

function byteString(bytes: number[]): string {
  return bytes.length ? `atob("${Buffer.from(bytes).toString("base64")}")` : '""';
}

function packBits(values: number[], width: number): number[] {
  const bits = values.map((value) => value.toString(2).padStart(width, "0")).join("");
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
}

/** Groups entries by all but the last byte of their code point. A page is those last bytes, and then its `columns`. */
function packPages<Entry extends { character: string }>(
  entries: Entry[],
  columns: (page: Entry[]) => number[][],
): string {
  const highs = [...new Set(entries.map(({ character }) => pointOf(character) >> 8))].sort((a, b) => a - b);
  const pages = highs.map((high) => {
    const page = entries.filter(({ character }) => pointOf(character) >> 8 === high);
    const all = [page.map(({ character }) => pointOf(character) & 0xff), ...columns(page)];
    return `${high}: [${all.slice(0, all.findLastIndex(({ length }) => length) + 1).map(byteString)}]`;
  });
  return `{ ${pages.join(", ")} }`;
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
  const entries = [...codes].map(([character, cells]) => ({ character, cells }));
  // The two-cell characters lead, so that the column of second cells can stop early.
  entries.sort((a, b) => b.cells.length - a.cells.length);
  return packPages(entries, (page) => [page.map(({ cells }) => cells[0]), page.flatMap(({ cells }) => cells.slice(1))]);
}

function packFont(text: string): string {
  const own = parseFont(text);
  const has = (character: string): boolean => own.some((entry) => entry.character === character);
  // The accented lead and those with no drawing go last, so that those two columns can stop early.
  const rank = (entry: FontEntry): number => (entry.dots ? Number(!accentOf(entry)) : 2);
  const entries = [...own, ...plainLookAlikes().filter(({ character }) => !has(character))].sort(
    (a, b) => rank(a) - rank(b),
  );
  const relatives = [...new Set(entries.map(({ relative }) => relative).filter((relative) => relative >= "\x80"))];
  const missing = relatives.find((relative) => !has(relative));
  if (missing) throw new Error(`font: ${missing} is named as a nearest character, but has no entry`);
  const numberOf = ({ relative }: FontEntry): number =>
    relative < "\x80" ? pointOf(relative) : 0x80 + relatives.indexOf(relative);

  const pages = packPages(entries, (page) => {
    const accents = page.map(accentOf);
    const rows = page.flatMap(({ dots }) => dots ?? []);
    return [page.map(numberOf), packBits(rows, 5), accents.slice(0, accents.findLastIndex(Boolean) + 1)];
  });
  return `{ pages: ${pages}, relatives: ${byteString(relatives.flatMap((each) => [pointOf(each) & 0xff, pointOf(each) >> 8]))}, latin: ${JSON.stringify(latinRuns(has))} }`;
}

/** The TypeScript that stands for a table's text file. */
export function tableSource(file: string): string {
  const pack = file.endsWith("font.txt") ? packFont : packRom;
  return `export function table() { return ${pack(fs.readFileSync(file, "utf8"))}; }`;
}
