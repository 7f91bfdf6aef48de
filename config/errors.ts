import { closest } from "fastest-levenshtein";

/** Something that the user gave is wrong: a flag, the config or a file. */
export class InputError extends Error {}

/** "did you mean" for a word that is not among the valid ones. */
export function nearest(word: string, valid: readonly string[]): string {
  const lower = valid.map((name) => name.toLowerCase());
  return `did you mean "${valid[lower.indexOf(closest(word.toLowerCase(), lower))]}"?`;
}
