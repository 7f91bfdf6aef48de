// Rewrites a script by rules, and remembers where each piece of the result came from.
import { lastAtMost } from "../lines";
import { childrenOf } from "./source";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

/** New code, in which a node stands for its own code, rewritten in turn. */
export type Code = string | AnyNode | Code[];

/** By type of node: what to put in its place, if anything. That may hold the node itself, which later rules then see. */
export type Rule = { [T in AnyNode["type"]]?: (node: NodeOf<T>) => Code | undefined };

export interface Rewritten {
  code: string;
  /** The offset in the source for one in `code`. */
  origin(offset: number): number;
}

export function js(strings: TemplateStringsArray, ...values: Code[]): Code {
  return strings.flatMap((text, index) => (index < values.length ? [text, values[index]] : [text]));
}

export function joined(items: Code[], separator = ", "): Code {
  return items.map((item, index) => (index ? [separator, item] : item));
}

export function rewrite(source: Source, rules: Rule[]): Rewritten {
  let code = "";
  const starts: number[] = [];
  const pieces: { from: number; isCopy: boolean }[] = [];
  const nextRule = new Map<AnyNode, number>();

  function emit(text: string, from: number, isCopy: boolean): void {
    if (!text) return;
    starts.push(code.length);
    pieces.push({ from, isCopy });
    code += text;
  }

  function print(part: Code, replaced: AnyNode): void {
    if (typeof part === "string") emit(part, replaced.start, false);
    else if (Array.isArray(part)) part.forEach((inner) => print(inner, replaced));
    else if (part.type !== "SequenceExpression") visit(part);
    else {
      print("(", replaced);
      visit(part);
      print(")", replaced);
    }
  }

  function visit(node: AnyNode): void {
    const first = nextRule.get(node) ?? 0;
    for (let index = first; index < rules.length; index++) {
      const replacement = rules[index][node.type]?.(node as never);
      if (replacement === undefined) continue;
      nextRule.set(node, index + 1);
      print(replacement, node);
      nextRule.set(node, first);
      return;
    }
    let copied = node.start;
    for (const child of childrenOf(node)) {
      if (child.start < copied) continue;
      emit(source.code.slice(copied, child.start), copied, true);
      visit(child);
      copied = child.end;
    }
    emit(source.code.slice(copied, node.end), copied, true);
  }

  visit(source.tree);
  return {
    code,
    origin(offset) {
      const index = lastAtMost(starts, offset);
      const { from = 0, isCopy = false } = pieces[index] ?? {};
      return from + (isCopy ? offset - starts[index] : 0);
    },
  };
}
