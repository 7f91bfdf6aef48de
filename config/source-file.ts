// Reads the code that users write, as their editors save it.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { InputError } from "./errors";

const TEXT_OR_COMMENT = /(["'])(?:\\.|(?!\1).)*\1|`(?:\\.|[^`])*`|\/\/.*|\/\*[^]*?\*\//g;

export class EncodingError extends InputError {
  readonly reason = "this is not UTF-8, so its characters cannot be known; save the file as UTF-8";

  constructor(readonly line: number) {
    super();
    this.message = `line ${line}: ${this.reason}`;
  }
}

/** Windows PowerShell writes UTF-16. It starts with a byte order mark, or else with ASCII, of which half is zero. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Bytes that stand for no character become U+FFFD. */
export function decodeSource(bytes: Buffer): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** A file in an older code page does not say which, so it is taken only if all but its comments are ASCII. */
export function readSource(file: string): string {
  const bytes = fs.readFileSync(file);
  const text = decodeSource(bytes);
  if (encodingOf(bytes) !== "utf-8" || isUtf8(bytes)) return text;
  const code = text.replace(TEXT_OR_COMMENT, (part) => (part.startsWith("/") ? part.replace(/.+/g, "") : part));
  const line = code.split("\n").findIndex((each) => each.includes("\uFFFD")) + 1;
  if (line) throw new EncodingError(line);
  return text;
}
