// Reads the code that users write, as their editors save it.
import fs from "node:fs";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { transformSync } from "esbuild";
import { InputError } from "./errors";

export class EncodingError extends InputError {
  readonly reason = "this is not UTF-8, so its characters cannot be known; save the file as UTF-8";

  constructor(readonly line: number) {
    super();
    this.message = `line ${line}: ${this.reason}`;
  }
}

/** UTF-8, unless a byte order mark says UTF-16, as Windows PowerShell writes. Bytes that are neither become U+FFFD. */
export const decodeSource = (bytes: Buffer): string => legacyHookDecode(bytes, "utf-8");

export const languageOf = (file: string): "json" | "ts" | "js" =>
  /\.json$/i.test(file) ? "json" : /ts$/i.test(file) ? "ts" : "js";

/** Each unknown character is marked with its line, and a mark that outlasts the comments is in the code. */
function lineWithUnknown(text: string, file: string): number {
  const marked = text.split("\n").map((line, at) => line.replaceAll("\uFFFD", `$unknown${at + 1}$`));
  const { code } = transformSync(marked.join("\n"), {
    loader: languageOf(file),
    minifyWhitespace: true,
    legalComments: "none",
    sourcefile: file,
  });
  return Number(/\$unknown(\d+)\$/.exec(code)?.[1] ?? 0);
}

/** A file in an older code page does not say which, so it is taken only if all but its comments are ASCII. */
export function readSource(file: string): string {
  const bytes = fs.readFileSync(file);
  const text = decodeSource(bytes);
  // UTF-16 with no byte order mark has a zero beside its first letter.
  if (bytes.subarray(0, 2).includes(0)) throw new EncodingError(1);
  const line = text.includes("\uFFFD") && !bytes.includes("\uFFFD") && lineWithUnknown(text, file);
  if (line) throw new EncodingError(line);
  return text;
}
