// The methods of strings that take a regular expression.
import { replaceText, split } from "./searching";
import type { Pattern } from "./matcher";

type Members = Record<string, (...values: unknown[]) => unknown>;
type Replacement = string | ((...values: unknown[]) => unknown);

/** Calls the stand-in for one of our own patterns, a helper for text, and the target's method for anything else. */
export function callWithPattern(target: Members, name: string, standIn: () => unknown, values: unknown[]): unknown {
  if (typeof target === "string" && typeof values[0] === "string" && name !== "match")
    return name === "split"
      ? split(target, values[0]).slice(0, values[1] as number)
      : replaceText(target, name as "replace", values[0], values[1]);
  const isOurs = typeof target === "string" && values[0] && (values[0] as Pattern).find;
  // eslint-disable-next-line prefer-spread
  if (!isOurs) return target[name].apply(target, values);
  values.unshift(target);
  return standIn.apply(target, values as []);
}

export function method_search(text: string, pattern: RegExp | string): number {
  if (typeof pattern === "string") pattern = new RegExp(pattern);
  pattern.lastIndex = 0;
  const match = pattern.exec(text);
  pattern.lastIndex = 0;
  return match ? match.index : -1;
}

export function method_matchAll(text: string, pattern: RegExp | Pattern): RegExpExecArray[] {
  const matches = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    matches.push(match);
    if (!pattern.flags || !pattern.flags.includes("g")) break;
    if (!match[0]) pattern.lastIndex++;
  }
  return matches;
}

export function pattern_match(text: string, pattern: Pattern): unknown {
  if (!pattern.global) return pattern.exec(text);
  const matches = method_matchAll(text, pattern);
  return matches.length ? matches.map((match) => match[0]) : null;
}

function expanded(template: string, match: RegExpExecArray): string {
  return template.replace(/\$[$&`'1-9]|\$<\w+>/g, (mark) => {
    const kind = mark[1];
    if (kind === "$") return "$";
    if (kind === "`") return match.input.substring(0, match.index);
    if (kind === "'") return match.input.substring(match.index + match[0].length);
    if (kind === "<") return match.groups ? match.groups[mark.slice(2, -1)] || "" : mark;
    return kind === "&" ? match[0] : +kind < match.length ? match[+kind] || "" : mark;
  });
}

export function pattern_replace(text: string, pattern: Pattern, replacement: Replacement): string {
  let result = "";
  let copied = 0;
  method_matchAll(text, pattern).forEach((match) => {
    const values: unknown[] = [];
    while (values.length < match.length) values.push(match[values.length]);
    values.push(match.index, text, match.groups);
    result += text.substring(copied, match.index);
    result += typeof replacement === "function" ? replacement.apply(text, values) : expanded("" + replacement, match);
    copied = match.index + match[0].length;
  });
  return result + text.substring(copied);
}

export const pattern_replaceAll = (text: string, pattern: Pattern, replacement: Replacement): string =>
  pattern_replace(text, pattern, replacement);

export function pattern_split(text: string, pattern: Pattern, most?: number): unknown[] {
  if (!text) return pattern.find(text, 0) ? [] : [text];
  const parts = [];
  let copied = 0;
  let from = 0;
  for (let match; (match = pattern.find(text, from)) && match.index < text.length;) {
    const end: number = match.index + match[0].length;
    if (end === copied) from++;
    else {
      parts.push(text.substring(copied, match.index));
      for (let group = 1; group < match.length; group++) parts.push(match[group]);
      copied = from = end;
    }
  }
  parts.push(text.substring(copied));
  return most === undefined ? parts : parts.slice(0, most);
}
