// Compiles a regular expression into instructions for helpers/matcher.ts.
import { visitRegExpAST } from "@eslint-community/regexpp";
import { Op } from "./helpers/matcher";
import { bytesOf, hex, isAtom, parsePattern } from "./regex";
import type { Instruction } from "./helpers/matcher";
import type { Atom } from "./regex";
import type { AST } from "@eslint-community/regexpp";

const ANY_LENGTH = 1e9;

function groupsIn(node: AST.Node): AST.CapturingGroup[] {
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(node, { onCapturingGroupEnter: (group) => groups.push(group) });
  return groups;
}

function mayBeEmpty(node: AST.Element): boolean {
  if (node.type === "Quantifier") return node.min === 0 || mayBeEmpty(node.element);
  if (node.type !== "Group" && node.type !== "CapturingGroup") return !isAtom(node);
  return node.alternatives.some(({ elements }) => elements.every(mayBeEmpty));
}

/** The bytes that a match can start with, or undefined if there is no telling. */
function firstBytes(node: AST.Element | AST.Pattern, flags: string): number[] | undefined {
  if (isAtom(node)) return bytesOf(node, flags);
  if (node.type === "Assertion") return [];
  if (node.type === "Quantifier") return firstBytes(node.element, flags);
  if (!("alternatives" in node)) return undefined;
  const sets = node.alternatives.flatMap(({ elements }) => {
    const firstNeeded = elements.findIndex((element) => !mayBeEmpty(element));
    return elements
      .slice(0, firstNeeded < 0 ? undefined : firstNeeded + 1)
      .map((element) => firstBytes(element, flags));
  });
  return sets.includes(undefined) ? undefined : (sets.flat() as number[]);
}

/** A class with which Espruino's own engine can skip to the next place that is worth trying. */
export function startClass(pattern: AST.Pattern, flags: string): string | undefined {
  const isEverywhere = pattern.alternatives.some(({ elements }) => elements.every(mayBeEmpty));
  const bytes = new Set(isEverywhere ? [] : firstBytes(pattern, flags));
  // A range does not cross 128, where some builds' bytes turn negative.
  const follows = (byte: number): boolean => bytes.has(byte) && bytes.has(byte - 1) && byte !== 128;
  const edges = [...bytes].sort((a, b) => a - b).filter((byte) => !follows(byte) || !follows(byte + 1));
  return bytes.size ? `[${edges.map((byte) => (follows(byte) ? "-" : "") + hex(byte)).join("")}]` : undefined;
}

/** The arguments of the matcher's constructor, but for the last. */
export function compilePattern(pattern: AST.Pattern, flags: string): unknown[] {
  const groups = groupsIn(pattern);
  const numberOf = (group: AST.CapturingGroup): number => groups.indexOf(group) + 1;
  let slotCount = 2 * groups.length + 2;

  function take(atom: Atom, least: number, most: number): Instruction {
    const masks: number[] = [];
    for (const byte of bytesOf(atom, flags)) masks[byte >> 5] |= 1 << (byte & 31);
    return [Op.Take, Array.from(masks, (mask) => mask | 0), least, most === Infinity ? -1 : most];
  }

  function either([first, ...others]: AST.Alternative[]): Instruction[] {
    const code = first.elements.flatMap(compile);
    if (others.length === 0) return code;
    const rest = either(others);
    return [[Op.Fork, 0, code.length + 1], ...code, [Op.Jump, rest.length], ...rest];
  }

  function repeated({ element, min, max, greedy }: AST.Quantifier): Instruction[] {
    if (isAtom(element) && greedy) return [take(element, min, max)];
    const inner = groupsIn(element).map(numberOf);
    const once = compile(element);
    if (inner.length > 0 && max > 1) once.unshift([Op.Forget, 2 * inner[0], 2 * inner.at(-1)! + 2]);
    const slot = mayBeEmpty(element) && slotCount++;
    const turn: Instruction[] = slot ? [[Op.Mark, slot], ...once, [Op.Progress, slot]] : once;
    const optional = (code: Instruction[]): Instruction[] => [
      greedy ? [Op.Fork, 0, code.length] : [Op.Fork, code.length, 0],
      ...code,
    ];
    let tail: Instruction[] = [];
    if (max === Infinity) tail = optional([...turn, [Op.Jump, -turn.length - 2]]);
    else for (let count = min; count < max; count++) tail = optional([...turn, ...tail]);
    return [...Array.from({ length: min }, () => once).flat(), ...tail];
  }

  function assertion(node: AST.Assertion): Instruction[] {
    const meaning = (source: string): Instruction[] => either(parsePattern(source, "").alternatives);
    if (node.kind === "word")
      return meaning(node.negate ? "(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w)" : "(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w)");
    if (node.kind === "lookahead") return [[Op.Look, either(node.alternatives), Number(!node.negate)]];
    if (node.kind === "lookbehind") {
      const isFixed = node.alternatives.every(({ elements }) => elements.every(isAtom));
      const longest = isFixed ? Math.max(...node.alternatives.map(({ elements }) => elements.length)) : ANY_LENGTH;
      return [[Op.Look, either(node.alternatives), Number(!node.negate), longest]];
    }
    if (flags.includes("m")) return meaning(node.kind === "start" ? "(?<![^\\n\\r])" : "(?![^\\n\\r])");
    return [[node.kind === "start" ? Op.Start : Op.End]];
  }

  function compile(node: AST.Element): Instruction[] {
    if (isAtom(node)) return [take(node, 1, 1)];
    if (node.type === "Quantifier") return repeated(node);
    if (node.type === "Assertion") return assertion(node);
    if (node.type === "Backreference")
      return [node.resolved].flat().map((group) => [Op.Again, numberOf(group), Number(flags.includes("i"))]);
    const code = either((node as AST.Group).alternatives);
    if (node.type !== "CapturingGroup") return code;
    return [[Op.Mark, 2 * numberOf(node)], ...code, [Op.Mark, 2 * numberOf(node) + 1]];
  }

  const code = either(pattern.alternatives);
  return [pattern.raw, flags, code, groups.map(({ name }) => name ?? 0), slotCount];
}
