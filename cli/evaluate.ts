// Running what someone typed.
import { tokTypes, tokenizer } from "acorn";
import { withByteStrings } from "../build/byte-strings";
import { applyEdits } from "../build/edits";
import { LINE_BYTES, literal } from "./link/link";
import type { Token } from "acorn";
import type { Link } from "./link/link";

/** Prints a value as the console would, but nothing for none. */
const PRINT_RESULT =
  'function(v){if(typeof v=="string")print(\'="\'+v+\'"\');else if(typeof v=="object")print("=",v);else if(v!==undefined&&typeof v!="function")print("="+v)}';
const HOLDER = "global.charlcdEntry";
const TAKE_HELD = `(function(text){delete ${HOLDER};return text})(${HOLDER})`;

/** An escape takes four characters for a byte, so a long string of them is a third of the size in base 64. */
function withLongStringsPacked(code: string): string {
  try {
    const tokens = [...tokenizer(code, { ecmaVersion: "latest" })] as (Token & { value: string })[];
    const long = tokens.filter(
      ({ type, start, end, value }) => type === tokTypes.string && end - start > LINE_BYTES + 2 * value.length,
    );
    return applyEdits(
      code,
      long.map(({ start, end, value }) => ({ start, end, text: literal(value) })),
    );
  } catch {
    // The board will say what is wrong with it.
    return code;
  }
}

const bytesOf = (text: string): string =>
  Buffer.from(withLongStringsPacked(withByteStrings(text, "js"))).toString("latin1");
const evaluating = (source: string): string => `(${PRINT_RESULT})(eval(${source}))`;

/** Returns whether it ran to its end. */
export async function evaluate(link: Link, text: string, limitMs?: number): Promise<boolean> {
  const bytes = bytesOf(text);
  if (bytes.length <= LINE_BYTES) return link.run(evaluating(literal(bytes)), limitMs);
  await link.upload(HOLDER, bytes);
  return link.run(evaluating(TAKE_HELD), limitMs);
}
