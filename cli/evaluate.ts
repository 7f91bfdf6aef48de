// Running what someone typed.
import { withByteStrings } from "../build/byte-strings";
import { literal } from "./link/link";
import type { Link } from "./link/link";

/** Prints a value as the console would, but nothing for none. */
const PRINT_RESULT =
  'function(v){if(typeof v=="string")print(\'="\'+v+\'"\');else if(typeof v=="object")print("=",v);else if(v!==undefined&&typeof v!="function")print("="+v)}';

/** One line for a board's console that runs any text, and prints its value. */
export function evaluationCode(text: string): string {
  return `(${PRINT_RESULT})(eval(${literal(Buffer.from(withByteStrings(text, "js")).toString("latin1"))}))`;
}

export function evaluate(link: Link, text: string, limitMs?: number): Promise<void> {
  return link.run(evaluationCode(text), limitMs);
}

/** Sorts a board's lines into output and errors, and drops the trace that follows an error. */
export function lineSorter(onOutput: (line: string) => void, onError: (line: string) => void): (line: string) => void {
  let traceLines = 0;
  return (line) => {
    if (line.startsWith("Uncaught ")) onError(line);
    // Each place in a trace is followed by its source line, which may be blank, and by a caret.
    else if (/^\s+at .*:\d+:\d+\)?$|^ at line \d+|^in function /.test(line)) traceLines = 2;
    else if (traceLines > 0) traceLines = line.trim() === "^" ? 0 : traceLines - 1;
    else onOutput(line);
  };
}
