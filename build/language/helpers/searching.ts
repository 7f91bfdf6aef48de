// Looking for text in text. Espruino also finds the mere start of it at the end, as "low" in "hello".
// Any other kind of value keeps its own method.

export function indexOf(text: string, sought: string, from?: number): number {
  if (typeof text !== "string")
    return (text as string).indexOf(sought, from! < 0 && Array.isArray(text) ? from! + (text as string).length : from);
  const at = sought === "" ? text.slice(0, from! > 0 ? from : 0).length : text.indexOf(sought, from);
  return at + ("" + sought).length > text.length ? -1 : at;
}

export const includes = (text: string, sought: string, from?: number): boolean =>
  typeof text === "string" ? indexOf(text, sought, from) >= 0 : (text as string).includes(sought, from);

export function replaceText(text: string, method: "replace", sought: string, replacement: unknown): string {
  if (typeof text !== "string" || typeof sought !== "string") return text[method](sought, replacement as string);
  let result = "";
  let from = 0;
  for (let at = indexOf(text, sought); at >= 0;) {
    result += text.slice(from, at) + (typeof replacement === "function" ? replacement(sought, at, text) : replacement);
    from = at + sought.length;
    at = method === "replace" || at === text.length ? -1 : indexOf(text, sought, at + (sought.length || 1));
  }
  return result + text.slice(from);
}

/** Espruino's finds no part in text that is shorter than the separator, and is misled by separators that overlap. */
export function split(text: string, separator: string): string[] {
  if (typeof text !== "string" || typeof separator !== "string" || separator.length < 2) return text.split(separator);
  const parts = [];
  let from = 0;
  for (let at; (at = indexOf(text, separator, from)) >= 0; from = at + separator.length)
    parts.push(text.slice(from, at));
  return parts.concat(text.slice(from));
}

export const firstParts = (parts: string[], limit: number): string[] =>
  limit >= 0 && limit < 1e9 ? parts.slice(0, limit) : parts;
