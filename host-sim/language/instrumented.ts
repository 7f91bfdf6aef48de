// Code as the simulator runs it, and the way back to what was written.
import { applyEdits } from "../../build/edits";
import { instrumentation } from "./instrument";
import type { Callable } from "./realm";
import type { Edit } from "../../build/edits";
import type { Origin, Source } from "../cost/source";

const MOST_KEPT = 300;

export class Instrumented {
  readonly code: string;
  readonly source?: Source;
  private readonly edits: Edit[];

  constructor(
    readonly original: string,
    origin: Origin,
  ) {
    ({ edits: this.edits, source: this.source } = instrumentation(original, origin));
    this.code = applyEdits(original, this.edits);
  }

  /** A place inside an edit's text belongs to where the edit was made. */
  originalOffset(offset: number): number {
    let growth = 0;
    for (const { start, end, text } of this.edits) {
      if (offset < start + growth) break;
      const length = text.length + this.original.slice(start, end).split("\n").length - 1;
      if (offset < start + growth + length) return start;
      growth += length - (end - start);
    }
    return offset - growth;
  }

  /** Lines and columns count from 1, as in a stack trace. */
  originalColumn(line: number, column: number): number {
    const lineStart = (text: string): number =>
      text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    return Math.max(this.originalOffset(lineStart(this.code) + column - 1) - lineStart(this.original), 0) + 1;
  }
}

/** Every simulation loads the same modules, so the work is done once. */
const recent = new Map<string, Instrumented>();

export function instrumented(code: string, origin: Origin): Instrumented {
  const key = JSON.stringify(origin) + code;
  const result = recent.get(key) ?? new Instrumented(code, origin);
  recent.delete(key);
  recent.set(key, result);
  if (recent.size > MOST_KEPT) recent.delete(recent.keys().next().value!);
  return result;
}

/** A function as it was written. One of the simulator's own has no body to show. */
export function functionParts(callable: Callable): { parameters?: string; body?: string } {
  const running = Function.prototype.toString.call(callable);
  const source = [...recent.values()].findLast(({ code }) => code.includes(running));
  if (!source) return {};
  const at = source.code.indexOf(running);
  const text = source.original.slice(source.originalOffset(at), source.originalOffset(at + running.length));
  const [, listed, single, body = ""] = /^(?:[^(=]*\(([^)]*)\)|(\w+))\s*(?:=>)?\s*(.*)$/s.exec(text) ?? [];
  return {
    parameters: (listed ?? single ?? "").replace(/\s/g, ""),
    body: body.startsWith("{") ? body.slice(1, -1).trim() : `return ${body}`,
  };
}
