// The minifier spells `while (test)` as `for (;test;)`. Where a keyword takes one byte, that is the longer of the two.
import { parse } from "acorn";
import { simple } from "acorn-walk";
import { applyEdits } from "./edits";
import type { Edit } from "./edits";

export function withWhileLoops(code: string): string {
  const edits: Edit[] = [];
  simple(parse(code, { ecmaVersion: 5 }), {
    ForStatement({ init, test, update, start, body }) {
      if (init || !test || update) return;
      edits.push({ start, end: test.start, text: "while(" }, { start: test.end, end: body.start, text: ")" });
    },
  });
  return applyEdits(code, edits);
}
