// JSON as JavaScript has it. A string holds UTF-8, where Espruino takes each \u escape for one byte.
import { asWritten } from "./numbers";
import { Object_keys } from "./objects";

type Members = Record<string, unknown>;
type Change = (key: string, value: unknown) => unknown;

/** For whatever Espruino has read from JSON. */
export function numbersAsWritten(value: unknown): unknown {
  if (typeof value === "number") return asWritten(value);
  if (value && typeof value === "object")
    for (const key in value) (value as Members)[key] = numbersAsWritten((value as Members)[key]);
  return value;
}

/** From one \u escape, or a surrogate pair of them, to \x escapes. */
function escapedBytes(escape: string): string {
  let code = parseInt(escape.substr(2, 4), 16);
  if (!(code > 127)) return escape;
  if (escape.length > 6) code = ((code - 0xd7c0) << 10) + parseInt(escape.substr(8), 16) - 0xdc00;
  let rest = "";
  let mostInFirst = 63;
  for (; code > mostInFirst; code >>= 6, mostInFirst >>= 1) rest = "\\x" + (128 + (code & 63)).toString(16) + rest;
  return "\\x" + (254 - 2 * mostInFirst + code).toString(16) + rest;
}

export function JSON_parse(given: unknown): unknown {
  let text = "" + given;
  // Espruino's own stringify writes UTF-8 as an escape for each byte, which makes pairs that no language has.
  if (text.includes("\\u") && !/\\u00[CD].\\u00[89AB]|\\u00[EF].\\u00[89]/.test(text))
    text = text.replace(/\\\\|\\u[dD][89abAB]..\\u....|\\u..../g, escapedBytes);
  const value: unknown = JSON.parse(text);
  // Espruino ignores what follows the value, and so takes "404 Not Found" for a number. In a list that is an error.
  if (typeof value !== "object") JSON.parse("[" + text + "]");
  return numbersAsWritten(value);
}

export function parseWith(text: unknown, reviver?: Change): unknown {
  function revived(owner: Members, key: string): unknown {
    const value = owner[key] as Members;
    if (value && typeof value === "object")
      Object_keys(value).forEach((inner) => {
        if ((value[inner] = revived(value, inner)) === undefined) delete value[inner];
      });
    return reviver ? reviver.call(owner, key, value) : value;
  }
  return revived({ "": JSON_parse(text) }, "");
}

export function JSON_stringify(value: unknown): string | undefined {
  if (value === undefined || typeof value === "function") return undefined;
  return JSON.stringify(value).replace(/\\\\|\\u00[7-F]./g, (escape) =>
    escape.length > 2 ? String.fromCharCode(parseInt(escape.substr(2), 16)) : escape,
  );
}

/** Slower, but it knows replacers, indents and getters. */
export function stringifyWith(whole: unknown, replacer?: Change | string[], indent?: number | string): unknown {
  const gap = typeof indent === "number" ? " ".repeat(indent) : indent || "";
  function written(owner: Members, key: string, margin: string): string | undefined {
    let value = owner[key] as Members;
    if (value && typeof value === "object" && value.toJSON) value = (value.toJSON as (key: string) => Members)(key);
    if (typeof replacer === "function") value = replacer.call(owner, key, value) as Members;
    if (!value || typeof value !== "object") return JSON_stringify(value);
    const inner = margin + gap;
    const parts: string[] = [];
    const isList = Array.isArray(value) || value.buffer instanceof ArrayBuffer;
    if (isList)
      while (parts.length < (value.length as number)) parts.push(written(value, "" + parts.length, inner) || "null");
    else
      (Array.isArray(replacer) ? replacer : Object_keys(value)).forEach((name) => {
        const text = written(value, name, inner);
        if (text) parts.push(JSON_stringify(name) + (gap ? ": " : ":") + text);
      });
    const body = parts.length ? inner + parts.join("," + inner) + margin : "";
    return isList ? "[" + body + "]" : "{" + body + "}";
  }
  return written({ "": whole }, "", gap && "\n");
}
