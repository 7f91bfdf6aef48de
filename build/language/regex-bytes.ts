// In a regular expression a character beyond ASCII is several bytes, which a count or a class must take together.
import { parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";
import { applyEdits } from "../edits";
import { escapeByte } from "../escapes";
import type { Edit } from "../edits";
import type { AST } from "@eslint-community/regexpp";

const ANY_WIDE = "[\\xc2-\\xf4][\\x80-\\xbf]+";

/** "\xdf" means that one byte. */
const isWide = (node: AST.Node): boolean =>
  node.type === "CharacterClassRange"
    ? isWide(node.max)
    : node.type === "Character" && node.value > 127 && !node.raw.startsWith("\\x");

/** The alternatives for a range. One that runs to the end of Unicode's first plane is taken to mean all. */
function alternativesFor(first: number, last: number): string[] {
  if (last >= 0xffff && first <= 0xff) return [ANY_WIDE];
  const found = [];
  // The characters of a block of 64 differ only in their last byte.
  for (let from = first; from <= last; from = (from | 63) + 1) {
    const [low, high] = [from, Math.min(last, from | 63)].map((code) =>
      [...Buffer.from(String.fromCodePoint(code))].map(escapeByte),
    );
    found.push(from === last ? low.join("") : `${low.slice(0, -1).join("")}[${low.at(-1)}-${high.at(-1)}]`);
  }
  return found;
}

function wholeClass({ elements, negate }: AST.CharacterClass): string {
  let narrow = "";
  const wide = [];
  for (const element of elements) {
    const [min, max] = element.type === "CharacterClassRange" ? [element.min, element.max] : [element, element];
    if (!isWide(element) || min.type !== "Character" || max.type !== "Character") {
      narrow += /^[-^]$/.test(element.raw) ? `\\${element.raw}` : element.raw;
      continue;
    }
    if (min.value < 128) narrow += `${escapeByte(min.value)}-\\x7f`;
    wide.push(...alternativesFor(Math.max(min.value, 128), max.value));
  }
  if (negate) return `(?:[^${narrow}\\x80-\\xff]|(?!${wide.join("|")})${ANY_WIDE})`;
  return `(?:${[...(narrow ? [`[${narrow}]`] : []), ...wide].join("|")})`;
}

export function byWholeCharacters(literal: string): string {
  const edits: Edit[] = [];
  let parsed: AST.RegExpLiteral;
  try {
    parsed = parseRegExpLiteral(literal);
  } catch {
    // A later step reports it, with its line.
    return literal;
  }
  visitRegExpAST(parsed, {
    onCharacterClassEnter(node) {
      if (node.elements.some(isWide)) edits.push({ start: node.start, end: node.end, text: wholeClass(node) });
    },
    onQuantifierEnter({ element }) {
      const isHalf = element.type === "Character" && element.value >> 10 === 0xdc00 >> 10;
      const start = element.start - (isHalf ? element.raw.length : 0);
      if (isWide(element)) edits.push({ start, end: element.end, text: `(?:${literal.slice(start, element.end)})` });
    },
  });
  return applyEdits(literal, edits);
}
