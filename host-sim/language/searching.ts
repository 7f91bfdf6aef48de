// What a board finds in a string, when it looks for a pattern or for text.
import { Stop } from "./stop";

const SPACES: Record<string, string> = { "\\s": " \\t-\\r", "\\S": "\\x00-\\x08\\x0e-\\x1f!-\\uffff" };

const has = (pattern: RegExp, flag: string): boolean => Reflect.get(RegExp.prototype, flag, pattern) as boolean;
export const flagsOf = (pattern: RegExp): string =>
  (has(pattern, "global") ? "g" : "") +
  (has(pattern, "ignoreCase") ? "i" : "") +
  (has(pattern, "multiline") ? "m" : "");

/** A group that took no part is empty, or is left out if no later one did. */
export function groupsOf(match: RegExpExecArray): string[] {
  if (match.length === 1) return [match[0]];
  const groups = Array.from<string | undefined>(match);
  return groups.slice(0, groups.findLastIndex((group) => group !== undefined) + 1).map((group) => group ?? "");
}

/** Node counts 0xA0 as a space too, and that is the second byte of letters such as à. */
function withAsciiSpaces(source: string): string {
  const inClass = (text: string): string => text.replace(/\\[^]/g, (escape) => SPACES[escape] ?? escape);
  return source.replace(/\\[^]|\[(?:\\[^]|[^\]])*\]/g, (part) =>
    part in SPACES ? `[${SPACES[part]}]` : inClass(part),
  );
}

/** Patterns as Node is to run them, by their flags and source. */
const searchers = new Map<string, RegExp>();

/** On a board, a dot matches the end of a line too. The result is shared, and starts at `from`. */
export function searcher(pattern: RegExp, from: number): RegExp {
  const [{ source }, flags] = [pattern, flagsOf(pattern)];
  const key = `${flags}/${source}`;
  if (!searchers.has(key)) searchers.set(key, new RegExp(withAsciiSpaces(source), `${flags.replace("g", "")}gs`));
  const found = searchers.get(key)!;
  found.lastIndex = from;
  return found;
}

export function matchesOf(text: string, pattern: RegExp, all: boolean): RegExpExecArray[] {
  const [shared, matches] = [searcher(pattern, 0), [] as RegExpExecArray[]];
  for (let match; (all || matches.length === 0) && (match = shared.exec(text)); matches.push(match))
    if (match[0] === "") shared.lastIndex++;
  pattern.lastIndex = 0;
  return matches;
}

/** Since 2v29, the mere start of `part` is found too if it stands at the end of the text. */
export function indexOf(text: string, part: string, from = 0): number {
  if (part.length > text.length) return -1;
  const first = Math.min(Math.max(from, 0), text.length - part.length + 1);
  const found = text.indexOf(part, first);
  if (found >= 0) return found < text.length ? found : -1;
  for (let at = text.length - part.length + 1; at < text.length; at++) if (part.startsWith(text.slice(at))) return at;
  return -1;
}

export function replaceText(text: string, sought: string, replacement: string, all: boolean): string {
  if (all && text && !sought) throw new Stop("a board's replaceAll never ends if it looks for empty text");
  for (let at = indexOf(text, sought); at >= 0; at = all ? indexOf(text, sought, at + replacement.length) : -1) {
    const isLast = at + sought.length >= text.length;
    text = text.slice(0, at) + replacement + text.slice(at + sought.length);
    if (isLast) break;
  }
  return text;
}

/** The sum is one of 32 bits, and whatever starts beyond the end is taken to match. */
export const standsAt = (text: string, part: string, at: number): boolean =>
  at >= 0 && ((at + part.length) | 0) <= text.length && (at > text.length || text.startsWith(part, at));

/** Text that is shorter than the separator has no part, and separators that overlap each count. */
export function splitAtText(text: string, separator: string): string[] {
  if (separator.length < 2) return text.split(separator);
  if (text.length < separator.length - 1) return [];
  const parts: string[] = [];
  let from = 0;
  for (let at = -1; (at = text.indexOf(separator, at + 1)) >= 0; from = at + separator.length)
    parts.push(text.slice(from, at < from ? undefined : at));
  return [...parts, text.slice(from)];
}
