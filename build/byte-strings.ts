// A Pico's strings hold bytes. Text must become UTF-8 in the source, before any tool can fold "Ж".length,
// and while a character can still be told from a "\xdf" that was meant as one byte.
import { parseSync } from "@swc/core";
import { byWholeCharacters } from "./language/regex-bytes";

const LITERALS = new Set(["StringLiteral", "TemplateElement", "RegExpLiteral"]);
const CHARACTER_OR_ESCAPE = /(?:\\u[0-9a-f]{4})+|\\u\{[0-9a-f]+\}|\\?[^\0-\x7f]|\\./giu;

function escapeBytes(text: string, prefix: string): string {
  return [...Buffer.from(text)].map((byte) => prefix + byte.toString(16).padStart(2, "0")).join("");
}

function encodeLiteral(literal: string, prefix: string): string {
  return literal.replace(CHARACTER_OR_ESCAPE, (match) => {
    if (/^\\u/.test(match)) {
      const units = match.match(/(?<=\\u\{?)[0-9a-f]+/gi)!.map((digits) => parseInt(digits, 16));
      return escapeBytes(String.fromCodePoint(...units), prefix);
    }
    return /[^\0-\x7f]/.test(match) ? escapeBytes(match.replace("\\", ""), prefix) : match;
  });
}

interface Span {
  start: number;
  end: number;
  isPattern?: boolean;
}

function literalSpans(node: unknown, found: Span[]): Span[] {
  if (typeof node !== "object" || node === null) return found;
  const { type, span } = node as { type?: string; span?: Span };
  if (type && LITERALS.has(type)) found.push({ ...span!, isPattern: type === "RegExpLiteral" });
  // A module's path is the host's business.
  else for (const [key, child] of Object.entries(node)) if (key !== "source") literalSpans(child, found);
  return found;
}

/** Rewrites the literals of a source file, keeping its lines. One with a syntax error is left for the bundler to report. */
export function withByteStrings(source: string, language: "ts" | "js" | "json"): string {
  if (!/[^\0-\x7f]|\\u/.test(source)) return source;
  const text = source.replace(/^\uFEFF/, "");
  if (language === "json") return encodeLiteral(text, "\\u00");
  let spans: Span[];
  try {
    spans = literalSpans(
      parseSync(text, { syntax: language === "ts" ? "typescript" : "ecmascript", isModule: "unknown" } as never),
      [],
    );
  } catch {
    return source;
  }
  // Spans count UTF-8 bytes from 1.
  const bytes = Buffer.from(text);
  let result = "";
  let copied = 0;
  for (const { start, end, isPattern } of spans.sort((a, b) => a.start - b.start)) {
    const literal = bytes.toString("utf8", start - 1, end - 1);
    result +=
      bytes.toString("utf8", copied, start - 1) +
      encodeLiteral(isPattern ? byWholeCharacters(literal) : literal, "\\x");
    copied = end - 1;
  }
  return result + bytes.toString("utf8", copied);
}
