// The characters in a script's strings that a display may need a table for.
import { isUtf8 } from "node:buffer";
import { FOREIGN } from "../../firmware/plan/panel";
import type { Literal } from "acorn";

const SEQUENCE = /[\xc2-\xf4][\x80-\xbf]+/g;

/** A board's strings are bytes. `utf8` has the characters that are well-formed as that, and `rest` has the other bytes. */
export function textIn(literals: Literal[]): { utf8: string; rest: string } {
  const bytes = literals.map(({ value }) => (typeof value === "string" ? value : "")).join(" ");
  let utf8 = "";
  const rest = bytes.replace(SEQUENCE, (sequence, at: number) => {
    const buffer = Buffer.from(sequence, "latin1");
    if (!isUtf8(buffer)) return sequence;
    // A letter and the accent after it make one character too.
    utf8 += buffer.toString() + (bytes.charAt(at - 1).replace(/[^a-z]/i, "") + buffer.toString()).normalize("NFC");
    return "";
  });
  return { utf8, rest };
}

/** The letters of a text that one of the ROMs among `parts` does not have as ASCII, each once. */
export function lettersOf(text: string, parts: string[]): string {
  const patterns = Object.entries(FOREIGN).flatMap(([rom, pattern]) =>
    parts.includes(rom) ? new RegExp(pattern) : [],
  );
  const isLetter = (character: string): boolean => character > " " && patterns.some((each) => each.test(character));
  return [...new Set(text)].filter(isLetter).sort().join("");
}
