// Reads the driver, and a lean program, in the packed form in which `flash` stores them.
import { escapeCharacter } from "../../build/escapes";
import { FIRST_TOKEN, LONG_STRING, PACKED_MARK, SHORT_STRING, TOKENS } from "../../build/token-codes";
import type { Rewritten } from "../../build/language/rewrite";

const IS_PACKED = new RegExp(`^(exports=)?${PACKED_MARK}`, "m");

/** Test after test loads the same driver. */
let latest: { stored: string; result: Rewritten } | undefined;

/** Any other code is returned as it is. */
export function expandTokens(stored: string): Rewritten {
  if (!IS_PACKED.test(stored)) return { code: stored, origin: (offset) => offset };
  if (latest?.stored !== stored) latest = { stored, result: expanded(stored) };
  return latest.result;
}

function expanded(stored: string): Rewritten {
  let code = "";
  const origins: number[] = [];
  for (let at = 0; at < stored.length;) {
    const start = at;
    const byte = stored.charCodeAt(at++);
    if (byte === SHORT_STRING || byte === LONG_STRING) {
      const length = stored.charCodeAt(at++) + (byte === LONG_STRING ? stored.charCodeAt(at++) << 8 : 0);
      code += `"${stored.slice(at, (at += length)).replace(/[^]/g, escapeCharacter)}"`;
    } else if (stored.startsWith("\n//", start)) {
      // A comment may have a file's name, in UTF-8.
      code += stored.slice(start, (at = `${stored}\n`.indexOf("\n", at)));
    } else {
      code += byte < FIRST_TOKEN ? String.fromCharCode(byte) : ` ${TOKENS[byte - FIRST_TOKEN]} `;
    }
    while (origins.length < code.length) origins.push(start);
  }
  return { code, origin: (offset) => origins[offset] };
}
