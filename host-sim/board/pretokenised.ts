// Reads the driver's modules in the packed form in which `flash` stores them.
import { escapeCharacter } from "../../build/escapes";
import { FIRST_TOKEN, LONG_STRING, PACKED_OPENING, SHORT_STRING, TOKENS } from "../../build/token-codes";

/** Any other code is returned as it is. */
export function expandTokens(code: string): string {
  if (!code.replace(/^(\/\/.*\n)+/, "").startsWith(PACKED_OPENING)) return code;
  let text = "";
  for (let at = 0; at < code.length;) {
    const byte = code.charCodeAt(at++);
    if (byte === SHORT_STRING || byte === LONG_STRING) {
      const length = code.charCodeAt(at++) + (byte === LONG_STRING ? code.charCodeAt(at++) << 8 : 0);
      text += `"${code.slice(at, (at += length)).replace(/[^]/g, escapeCharacter)}"`;
    } else {
      text += byte < FIRST_TOKEN ? String.fromCharCode(byte) : ` ${TOKENS[byte - FIRST_TOKEN]} `;
    }
  }
  return text;
}
