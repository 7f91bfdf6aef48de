// Espruino can run code in which each keyword and long operator is one byte. That takes less Storage, and less time.
import { parse, tokTypes } from "acorn";
import { withShortFunctions } from "./arrows";
import { lastAtMost } from "./lines";
import { withWhileLoops } from "./loops";
import { FIRST_TOKEN, LONG_STRING, PACKED_MARK, SHORT_STRING, TOKENS } from "./token-codes";
import type { Rewritten } from "./language/rewrite";
import type { Token } from "acorn";

/** The first firmware that can take a string as its length and its bytes. It has the short forms of functions too. */
export const RAW_STRINGS_SINCE = 221;

interface Piece {
  text: string;
  start: number;
  end: number;
  /** It needs no space to set it apart. */
  packed: boolean;
}

/** The minifier's spellings are no longer the shortest. */
const LITERALS: Record<string, string> = { "!0": "true", "!1": "false", void0: "undefined" };

const byteFor = (token: string): string => String.fromCharCode(FIRST_TOKEN + TOKENS.indexOf(token));

function rawString(bytes: string): string {
  const { length } = bytes;
  return (
    String.fromCharCode(...(length < 0x100 ? [SHORT_STRING, length] : [LONG_STRING, length & 0xff, length >> 8])) +
    bytes
  );
}

function piecesOf(code: string, rawStrings: boolean): Piece[] {
  const tokens: (Token & { value: string })[] = [];
  parse(code, { ecmaVersion: 6, onToken: tokens });
  const textOf = (token?: Token): string => (token ? code.slice(token.start, token.end) : "");
  const pieces: Piece[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const { type, value, start, end } = tokens[index];
    const text = textOf(tokens[index]);
    const isMember = textOf(tokens[index - 1]) === ".";
    if (
      rawStrings &&
      text === "atob" &&
      !isMember &&
      tokens[index + 2]?.type === tokTypes.string &&
      textOf(tokens[index + 3]) === ")"
    ) {
      pieces.push({
        text: rawString(atob(tokens[index + 2].value)),
        start,
        end: tokens[(index += 3)].end,
        packed: true,
      });
    } else if (rawStrings && type === tokTypes.string && text.includes("\\")) {
      pieces.push({ text: rawString(value), start, end, packed: true });
    } else if (text + textOf(tokens[index + 1]) in LITERALS) {
      const literal = LITERALS[text + textOf(tokens[++index])];
      pieces.push({ text: byteFor(literal), start, end: tokens[index].end, packed: true });
    } else if (TOKENS.includes(text) && !isMember) {
      pieces.push({ text: byteFor(text), start, end, packed: true });
    } else {
      pieces.push({ text, start, end, packed: false });
    }
  }
  return pieces;
}

function packed(code: string, rawStrings: boolean, opening = ""): Rewritten {
  const pieces = piecesOf(code, rawStrings);
  let text = opening;
  const starts = pieces.map((piece, index) => {
    const before = pieces[index - 1];
    if (!before || !(before.packed || piece.packed)) text += code.slice(before?.end, piece.start);
    return (text += piece.text).length - piece.text.length;
  });
  return { code: text, origin: (offset) => pieces[lastAtMost(starts, offset)].start };
}

/** Packs one of our minified modules, for firmware of a version such as 229. Returns a string of bytes. */
export function pretokenise(es5: string, version: number): string {
  const trimmed = withWhileLoops(es5).replace(/;\s*$/, "");
  const isNew = version >= RAW_STRINGS_SINCE;
  return packed(isNew ? withShortFunctions(trimmed) : trimmed, isNew).code;
}

/** Packs only a program's keywords and operators, which changes no meaning on any firmware. */
export const packProgram = (es5: string): Rewritten => packed(es5, false, PACKED_MARK);
