// What the font takes from Unicode's own data, so that nobody has to list it.
import type { FontEntry } from "../font-file";

const range = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset));

const LATIN = [...range(0x100, 0x24f), ...range(0x1e00, 0x1eff)];
/** A run may hold this many pairs that are not letters with accents; a new run would take more bytes. */
const LONGEST_GAP = 4;
const NO_LETTER = "?";

/** The second UTF-8 byte of the accent that makes an entry's character of its ASCII relative, or 0. */
export function accentOf({ character, relative }: FontEntry): number {
  const [letter, accent, ...more] = character.normalize("NFD");
  const isLatin = letter === relative && /[A-Za-z]/.test(letter) && /[\u0300-\u033f]/.test(accent) && !more.length;
  return isLatin ? Buffer.from(accent)[1] : 0;
}

/** Every kind of space and dash, each as the ASCII one. */
export function plainLookAlikes(): FontEntry[] {
  return range(0x80, 0xffff).flatMap((character) => {
    if (/\p{Z}/u.test(character)) return { character, relative: " " };
    return /\p{Pd}/u.test(character) ? { character, relative: "-" } : [];
  });
}

/** The plain letter under a Latin letter's accents. A letter such as Æ stands for its first. */
function bareLetter(character: string): string | undefined {
  const [letter] = character.normalize("NFD");
  return /[A-Za-z]/.test(letter) ? letter : { Æ: "A", æ: "a", Ø: "O", ø: "o" }[letter];
}

/**
 * Latin letters that the font has no entry for, as runs: a first code point, and a letter for each pair of code
 * points from there on. Unicode puts a small letter straight after its capital, and the second of a pair is made small.
 */
export function latinRuns(isWanted: (character: string) => boolean): [first: number, letters: string][] {
  const runs: [number, string][] = [];
  const decoded = (point: number): string | undefined => {
    const [first, letters] = runs.at(-1) ?? [0, ""];
    const letter = letters[(point - first) >> 1];
    return (point - first) & 1 ? letter?.toLowerCase() : letter;
  };
  for (const character of LATIN.filter((each) => bareLetter(each) && isWanted(each))) {
    const point = character.codePointAt(0)!;
    const letter = bareLetter(character)!;
    if (decoded(point) === letter) continue;
    const run = runs.at(-1);
    const gap = run ? (point - run[0]) / 2 - run[1].length : -1;
    if (Number.isInteger(gap) && gap >= 0 && gap <= LONGEST_GAP) run![1] += NO_LETTER.repeat(gap) + letter;
    else runs.push([point, letter]);
  }
  // Where two runs overlap by one code point, the later is right.
  return runs.reverse();
}
