// Packs the readable ROM and font files into the functions that firmware/linked.d.ts declares.
import fs from "node:fs";
import { parseFont } from "../font-file";
import { FONT_FILE } from "../paths";
import { lapsingHolders } from "./groups";
import { lettersOf } from "./letters";
import { optionalNames } from "./library";
import { readRom, romsAmong } from "./roms";
import { accentOf, latinRuns, plainLookAlikes } from "./unicode";
import type { Selection } from "./select";
import type { FontEntry } from "../font-file";

const pointOf = (character: string): number => character.codePointAt(0)!;

function byteString(bytes: number[]): string {
  return bytes.length ? `atob("${Buffer.from(bytes).toString("base64")}")` : '""';
}

function packBits(values: number[], width: number): number[] {
  const bits = values.map((value) => value.toString(2).padStart(width, "0")).join("");
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
}

/**
 * An expression for the page that `high` names. Entries are grouped by all but the last byte of their code point; a page
 * is those last bytes, and then its `columns`.
 */
function packPages<Entry extends { character: string }>(
  entries: Entry[],
  columns: (page: Entry[]) => number[][],
): string {
  const highs = [...new Set(entries.map(({ character }) => pointOf(character) >> 8))].sort((a, b) => a - b);
  const pages = highs.map((high) => {
    const page = entries.filter(({ character }) => pointOf(character) >> 8 === high);
    const all = [page.map(({ character }) => pointOf(character) & 0xff), ...columns(page)];
    return `high == ${high} ? [${all.slice(0, all.findLastIndex(({ length }) => length) + 1).map(byteString)}] : `;
  });
  return `${pages.join("")}void 0`;
}

let font: Map<string, FontEntry> | undefined;

function readFont(): Map<string, FontEntry> {
  const entries = (): FontEntry[] => [...plainLookAlikes(), ...parseFont(fs.readFileSync(FONT_FILE, "utf8"))];
  return (font ??= new Map(entries().map((entry) => [entry.character, entry])));
}

/** Whether an image with the whole font and these parts would have more than a "?" for a character. */
export function hasLetter(character: string, parts: string[]): boolean {
  const isInRom = romsAmong(parts).some((name) => readRom(name).has(character));
  return isInRom || readFont().has(character) || latinRuns((each) => each === character).length > 0;
}

const romsOf = ({ wanted }: Selection): string[] => romsAmong([...wanted.part]);

/** Whether an image has a character: as one of its letters, or as the relative that stands in for one. */
function includes({ letters }: Selection): (character: string) => boolean {
  const all = new Set(letters);
  // The set grows as it is walked.
  for (const letter of all) all.add(readFont().get(letter)?.relative ?? letter);
  return (character) => letters === undefined || all.has(character);
}

function romPages(selection: Selection): string {
  const isIncluded = includes(selection);
  const roms = romsOf(selection).map((name) => {
    const entries = [...readRom(name)].flatMap(([character, cells]) =>
      isIncluded(character) ? { character, cells } : [],
    );
    // The two-cell characters lead, so that the column of second cells can stop early.
    entries.sort((a, b) => b.cells.length - a.cells.length);
    const pages = packPages(entries, (page) => [
      page.map(({ cells }) => cells[0]),
      page.flatMap(({ cells }) => cells.slice(1)),
    ]);
    return `if (rom == "${name}") return ${pages};`;
  });
  return roms.join("\n");
}

/** What every ROM of the image has needs no drawing. */
function fontEntries(selection: Selection): FontEntry[] {
  const roms = romsOf(selection).map(readRom);
  const isIncluded = includes(selection);
  const entries = [...readFont().values()]
    .filter(({ character }) => isIncluded(character))
    .map((entry) => (roms.every((rom) => rom.has(entry.character)) ? { ...entry, dots: undefined } : entry));
  // The accented lead and those with no drawing go last, so that those two columns can stop early.
  const rank = (entry: FontEntry): number => (entry.dots ? 0 : 2) + Number(!accentOf(entry));
  return entries.sort((a, b) => rank(a) - rank(b));
}

const relativesOf = (entries: FontEntry[]): string[] => [
  ...new Set(entries.map(({ relative }) => relative).filter((relative) => relative >= "\x80")),
];

function fontPages(selection: Selection): string {
  const entries = fontEntries(selection);
  const relatives = relativesOf(entries);
  const numberOf = ({ relative }: FontEntry): number =>
    relative < "\x80" ? pointOf(relative) : 0x80 + relatives.indexOf(relative);
  return packPages(entries, (page) => {
    const accents = page.map(accentOf);
    const rows = page.flatMap(({ dots }) => dots ?? []);
    return [page.map(numberOf), packBits(rows, 5), accents.slice(0, accents.findLastIndex(Boolean) + 1)];
  });
}

function fontRelatives(selection: Selection): string {
  return byteString(relativesOf(fontEntries(selection)).flatMap((each) => [pointOf(each) & 0xff, pointOf(each) >> 8]));
}

function otherLatin(selection: Selection): string {
  const isIncluded = includes(selection);
  return JSON.stringify(latinRuns((character) => isIncluded(character) && !readFont().has(character)));
}

/** For an image with no font. A letter is known by its UTF-8, and by its one byte if Latin-1 has it. */
function romLetters(selection: Selection): string {
  const tables = romsOf(selection).map((name) => {
    const rom = readRom(name);
    function codesOf(letter: string): string {
      const relative = readFont().get(letter)?.relative ?? "?";
      if (rom.has(letter)) return String.fromCharCode(...rom.get(letter)!);
      return relative < "\x80" ? relative : codesOf(relative);
    }
    const entries = [...selection.letters!].flatMap((letter) => {
      const spellings = [Buffer.from(letter).toString("latin1"), ...(letter <= "\xff" ? [letter] : [])];
      return lettersOf(letter, [name]) ? spellings.map((bytes) => [bytes, codesOf(letter)]) : [];
    });
    return [name, Object.fromEntries(entries)];
  });
  return JSON.stringify(Object.fromEntries(tables));
}

/** Each writes the declaration of its name. */
export const TABLES: Record<string, (selection: Selection) => string> = {
  linkedParts: ({ wanted }) =>
    `function linkedParts() { return ${JSON.stringify([...new Set(optionalNames("part"))].filter((part) => wanted.part.has(part)))}; }`,
  letGo: (selection) => `function letGo() { ${[...lapsingHolders(selection), "void 0"].join(" = ")}; }`,
  romLetters: (selection) => `var romLetters = ${romLetters(selection)};`,
  romPage: (selection) => `function romPage(rom, high) { ${romPages(selection)} }`,
  fontPage: (selection) => `function fontPage(high) { return ${fontPages(selection)}; }`,
  fontRelatives: (selection) => `function fontRelatives() { return ${fontRelatives(selection)}; }`,
  latinRuns: (selection) => `function latinRuns() { return ${otherLatin(selection)}; }`,
};
