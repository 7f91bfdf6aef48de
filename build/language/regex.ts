// What Espruino's engine for regular expressions can match, and how to spell a pattern so that it does.
import { RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { escapeByte } from "../escapes";
import type { AST } from "@eslint-community/regexpp";

export type Atom = AST.Character | AST.CharacterClass | AST.CharacterSet;

const MOST_GROUPS = 9;
/** A count such as {4} is written out, up to this many times. */
const MOST_COPIES = 16;
const BYTES = Array.from({ length: 256 }, (_, byte) => byte);

export function parsePattern(source: string, flags: string): AST.Pattern {
  return new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags.includes("u") });
}

export const isAtom = (node: AST.Node): node is Atom => /^Character(Class|Set)?$/.test(node.type);

/** The bytes that an atom matches in JavaScript. */
export function bytesOf(atom: Atom, flags: string): number[] {
  const pattern = new RegExp(atom.type === "Character" ? hex(atom.value) : atom.raw, flags.replace(/[^isu]/g, ""));
  // A byte over 127 is a part of a character, and has no capital.
  const exact = new RegExp(pattern.source, pattern.flags.replace("i", ""));
  return BYTES.filter((byte) => (byte < 128 ? pattern : exact).test(String.fromCharCode(byte)));
}

export const hex = (code: number): string => (code > 255 ? "[]" : escapeByte(code));

/**
 * Why Espruino's engine cannot be given this pattern as it stands, if it cannot.
 * Where it can, `.` also matches the end of a line.
 */
export function regexFlaw(source: string, flags = ""): string | undefined {
  const flaws = [...flags.replace(/[gis]/g, "")].map((flag) => `has the flag ${flag}`);
  let pattern: AST.Pattern;
  try {
    pattern = parsePattern(source, flags);
  } catch {
    return "is not a valid pattern";
  }
  visitRegExpAST(pattern, {
    onQuantifierEnter({ raw, element }) {
      const mark = raw.slice(element.raw.length);
      if (mark !== "*" && mark !== "+") flaws.push(mark.startsWith("{") ? `has the count ${mark}` : `has a "${mark}"`);
      else if (!isAtom(element)) flaws.push("repeats a group");
    },
    onGroupEnter: () => flaws.push("has a (? group"),
    onCapturingGroupEnter({ name, alternatives, parent }) {
      if (name) flaws.push("has a (? group");
      if (alternatives.length > 1) flaws.push('has a "|" inside a group');
      if (parent.parent !== pattern) flaws.push("has a group inside a group");
    },
    onAssertionEnter({ kind, raw, parent }) {
      if (kind === "start" && parent !== pattern.alternatives.at(-1)) flaws.push('has a "^" before a "|"');
      if (kind !== "start" && kind !== "end") flaws.push(`has ${kind === "word" ? raw : "a (? group"}`);
    },
    onBackreferenceEnter: ({ raw }) => flaws.push(`has the back-reference ${raw}`),
    onCharacterEnter({ raw, parent }) {
      if (parent.type === "CharacterClass" && /^(\\?\[|\\\])$/.test(raw))
        flaws.push("has a bracket inside a class; write \\x5b or \\x5d");
    },
  });
  return flaws[0];
}

/** An atom with its "*" or "+", or else one of ^ $ ( ). */
type Term = { atom: Atom; repeat: string } | string;

/** Thrown at a pattern that has no spelling for Espruino's engine. */
class Beyond extends Error {}

function demand(condition: unknown): asserts condition {
  if (!condition) throw new Beyond();
}

function termsOf(element: AST.Element, inGroup: boolean): Term[] {
  if (isAtom(element)) return [{ atom: element, repeat: "" }];
  if (element.raw === "^" || element.raw === "$") return [element.raw];
  if (element.type === "Quantifier") {
    const { element: atom, min, max, greedy } = element;
    demand(isAtom(atom) && min <= MOST_COPIES && (min === max || (greedy && max === Infinity)));
    const terms = Array.from({ length: Math.max(min, Number(max > min)) }, () => ({ atom, repeat: "" }));
    if (max > min) terms.at(-1)!.repeat = min ? "+" : "*";
    return terms;
  }
  const captures = element.type === "CapturingGroup";
  demand((captures ? !element.name && !inGroup : element.type === "Group") && "alternatives" in element);
  demand(element.alternatives.length === 1);
  const inner = element.alternatives[0].elements.flatMap((child) => termsOf(child as AST.Element, inGroup || captures));
  return captures ? ["(", ...inner, ")"] : inner;
}

function spellCharacter({ raw, value, parent }: AST.Character): string {
  demand(value < 256);
  const isKnown = /^([^\\]|\\[fnrtv\W]|\\x..)$/.test(raw);
  if (parent.type === "CharacterClassRange") return isKnown && !/[-.[\]/|^]$/.test(raw) ? raw : hex(value);
  if (parent.type !== "CharacterClass") return isKnown ? raw : hex(value);
  const atEdge = [parent.elements[0], parent.elements.at(-1)].some((element) => element?.raw === "-");
  return isKnown && !/[[\]]$|^[/|]/.test(raw) && (raw !== "-" || atEdge) ? raw : hex(value);
}

function spellAtom(atom: Atom | AST.CharacterClassElement, flags: string): string {
  if (atom.type === "Character") return spellCharacter(atom);
  if (atom.type === "CharacterSet")
    return atom.kind !== "any" ? atom.raw : flags.includes("s") ? "[\\s\\S]" : "[^\\n\\r]";
  if (atom.type === "CharacterClassRange") {
    const { min, max } = atom;
    // Espruino ignores case by putting both ends in lower case.
    const isPlain = /^([a-z]-[a-z]|[A-Z]-[A-Z])$/.test(atom.raw) || max.value < 65 || min.value > 122;
    demand(min.value < max.value && (isPlain || !flags.includes("i")));
    return `${spellCharacter(min)}-${spellCharacter(max)}`;
  }
  demand(atom.type === "CharacterClass" && atom.elements.length > 0);
  return `[${atom.negate ? "^" : ""}${atom.elements.map((element) => spellAtom(element, flags)).join("")}]`;
}

/** Espruino's "+" may take nothing: at the end of the text, and where what follows could start with the same byte. */
function isPlusSound(atom: Atom, following: Term[], flags: string): boolean {
  const bytes = bytesOf(atom, flags);
  for (const term of following) {
    if (typeof term === "string") continue;
    if (bytesOf(term.atom, flags).some((byte) => bytes.includes(byte))) return false;
    if (term.repeat !== "*") break;
  }
  return !bytes.includes(0);
}

function spellAlternative({ elements }: AST.Alternative, flags: string, isAlone: boolean): string {
  const terms = elements.flatMap((element) => termsOf(element, false));
  const shape = terms.map((term) => (typeof term === "string" ? term : term.repeat || "a")).join("");
  // It never looks for a match at the very end, and it goes on to the next alternative only from a plain atom.
  demand(/^\(?\^|[a+]/.test(shape) && (isAlone || /^a*[*+$]?$/.test(shape)));
  demand(!/[a*+].*\^|\$.*[a*+]/.test(shape) && shape.split("(").length <= MOST_GROUPS + 1);
  // Its short cut for a plain ending minds the case.
  demand(!(flags.includes("i") && /^a*\$$/.test(shape)));
  const spelt = terms.map((term, index) => {
    if (typeof term === "string") return term;
    const atom = spellAtom(term.atom, flags);
    const isSound = term.repeat !== "+" || isPlusSound(term.atom, terms.slice(index + 1), flags);
    return isSound ? atom + term.repeat : `${atom}${atom}*`;
  });
  return spelt.join("");
}

/** A pattern that means the same to Espruino's engine as this one does to JavaScript's, if there is one. */
export function nativeSpelling({ alternatives }: AST.Pattern, flags: string): string | undefined {
  try {
    demand(/^[gis]*$/.test(flags));
    return alternatives.map((one) => spellAlternative(one, flags, alternatives.length === 1)).join("|");
  } catch (error) {
    if (error instanceof Beyond) return undefined;
    throw error;
  }
}
