// Espruino reads JSON with the lexer that reads its code. So it takes single quotes, hexadecimal, comments and a last
// comma, and it stops after the first value.
import { setKey } from "./key-order";
import { textToNumber } from "./numbers";
import type { Realm } from "./realm";

const TOKEN =
  /(?:\s|\/\/.*|\/\*[^]*?\*\/)*("(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|0[xob][\da-f]*|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d*)?|[\w$]+|[^]|$)/iy;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-7]{1,3})|([^]))/g;
const CONTROLS: Record<string, string> = { b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

const isString = (token: string): boolean => /^["'][^]/.test(token);
const isNumber = (token: string): boolean => /^\.?\d/.test(token);

/** A string holds bytes, so a \u escape keeps only its low one. */
function unquoted(token: string): string {
  return token.slice(1, -1).replace(ESCAPE, (_escape, wide?: string, hex?: string, octal?: string, other?: string) => {
    if (other !== undefined) return CONTROLS[other] ?? other;
    return String.fromCharCode(parseInt(octal ?? wide ?? hex!, octal ? 8 : 16) & 0xff);
  });
}

function tokenName(token: string): string {
  if (token === "") return "EOF";
  if (isString(token)) return `String:'${unquoted(token)}'`;
  if (isNumber(token)) return /^\d+$/.test(token) ? "INT" : "FLOAT";
  if (/^["']/.test(token)) return "UNFINISHED STRING";
  return /^[\w$]/.test(token) ? `ID:${token}` : `'${token}'`;
}

/** With `bareKeys`, as for Storage.readJSON, a key needs no quotes. */
export function readJson(realm: Realm, text: string, bareKeys = false): unknown {
  let [token, at] = ["", 0];

  function take(): string {
    const taken = token;
    TOKEN.lastIndex = at;
    token = TOKEN.exec(text)![1];
    at = TOKEN.lastIndex;
    return taken;
  }

  function expect(mark: string): void {
    if (token !== mark) throw new SyntaxError(`Got ${tokenName(token)} expected '${mark}'`);
    take();
  }

  function array(): unknown[] {
    const items = new realm.Array<unknown>();
    while (token !== "]") {
      items[items.length] = value();
      if (token !== "]") expect(",");
    }
    take();
    return items;
  }

  function object(): object {
    const members = new realm.Object();
    while (isString(token) || /^[\w$]/.test(token)) {
      if (!isString(token) && !bareKeys) throw new SyntaxError(`Got ${tokenName(token)} expected STRING`);
      const key = isString(token) ? unquoted(take()) : take();
      expect(":");
      const member = value();
      // Of two with one key, the first is the one that is found.
      if (!Object.hasOwn(members, key)) setKey(members, key, member);
      if (token !== "}") expect(",");
    }
    expect("}");
    return members;
  }

  function value(): unknown {
    const first = take();
    if (first === "[") return array();
    if (first === "{") return object();
    if (first === "-") return isNumber(token) ? 0 - textToNumber(take()) : undefined;
    if (isString(first)) return unquoted(first);
    if (isNumber(first)) return textToNumber(first);
    if (WORDS.has(first)) return WORDS.get(first);
    throw new SyntaxError(`Expecting valid value, got ${tokenName(first).replace(/^ID:.*/, "ID")}`);
  }

  take();
  return value();
}
