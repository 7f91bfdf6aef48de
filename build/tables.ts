// Packs the readable ROM and font files into the form that firmware/modules.d.ts declares.
import fs from "node:fs";
import { parseFont, wordsByLine } from "./font-file";
import type { Plugin } from "esbuild";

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

/** The two properties that firmware/screen/code-points.ts unpacks. */
function packPoints(characters: string[]): string {
  const distances = characters.map((character, index) => byCodePoint(character, characters[index - 1] ?? "\0"));
  const isStep = (distance: number): boolean => distance > 0 && distance < 0x7f - 0x22;
  const steps = distances.map((distance) => (isStep(distance) ? String.fromCharCode(0x22 + distance) : " "));
  return `steps: ${JSON.stringify(steps.join(""))}, jumps: [${distances.filter((distance) => !isStep(distance)).join()}]`;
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
  // Those with no drawing go last, so that `dots` can stop early.
  const entries = parseFont(text).sort(
    (a, b) => Number(!a.dots) - Number(!b.dots) || byCodePoint(a.character, b.character),
  );
  const characters = entries.map(({ character }) => character);
  const numberOf = (relative: string): number => {
    if (relative < "\x80") return relative.charCodeAt(0);
    if (!characters.includes(relative))
      throw new Error(`font: ${relative} is named as a nearest character, but has no entry`);
    return 0x80 + characters.indexOf(relative);
  };
  return `{
    ${packPoints(characters)},
    relatives: ${packBits(
      entries.map(({ relative }) => numberOf(relative)),
      9,
    )},
    dots: ${packBits(
      entries.flatMap(({ dots }) => dots ?? []),
      5,
    )} }`;
}

export const tables: Plugin = {
  name: "tables",
  setup(build) {
    build.onLoad({ filter: /\.txt$/ }, ({ path }) => ({
      contents: `export default ${(path.endsWith("font.txt") ? packFont : packRom)(fs.readFileSync(path, "utf8"))}`,
    }));
  },
};
