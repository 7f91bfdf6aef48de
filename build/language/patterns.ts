// The rule for regular expressions: respelt for Espruino's engine where that is enough, or else run by our matcher.
import { escapeCharacter } from "../escapes";
import { nativeSpelling, parsePattern } from "./regex";
import { compilePattern, startClass } from "./regex-code";
import { Refusal, isFunction, memberName } from "./source";
import type { Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

const textOf = (node?: AnyNode): string | undefined =>
  node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;

export function patterns(source: Source): Rule {
  /** The method that a pattern is handed straight to, and the argument after it. */
  function useOf(node: AnyNode): [string?, AnyNode?] {
    const call = source.parent(node);
    return call.type === "CallExpression" && call.arguments[0] === node
      ? [memberName(call.callee), call.arguments[1]]
      : [];
  }

  function lowered(node: AnyNode, text: string, flags: string): string {
    if (/[dv]/.test(flags) || (flags.includes("u") && /\\p\{/i.test(text)))
      throw new Refusal(node, "Espruino matches bytes, so \\p and the flags d and v cannot work; list the characters");
    const pattern = parsePattern(text, flags);
    const [method, next] = useOf(node);
    // Espruino's split drops what groups capture, and its replace knows only $1 to $9, and adds a zero byte to a last $.
    const needsMore = method === "split" ? /(^|[^\\])\((?!\?)/.test(text) : /\$([$&`']|$)/.test(textOf(next) ?? "");
    const spelling = needsMore ? undefined : nativeSpelling(pattern, flags);
    if (spelling !== undefined) return `/${spelling}/${flags.replace("s", "")}`;
    if (method === "list")
      throw new Refusal(
        node,
        "Storage.list cannot take this pattern; write list().filter((name) => pattern.test(name))",
      );
    const start = startClass(pattern, flags);
    return `new $_Pattern(${JSON.stringify(compilePattern(pattern, flags)).slice(1, -1)}${start ? `, /${start}/g` : ""})`;
  }

  function constructed(node: NodeOf<"NewExpression" | "CallExpression">): string | undefined {
    if (source.globalName(node.callee) !== "RegExp") return undefined;
    const [text, flags = ""] = node.arguments.map((value) => textOf(source.valueOf(value)));
    if (text === undefined || (node.arguments.length > 1 && !flags)) return undefined;
    try {
      return lowered(node, new RegExp(text, flags).source, flags);
    } catch (error) {
      throw error instanceof SyntaxError ? new Refusal(node, error.message) : error;
    }
  }

  /** Espruino's replace calls a function, and reads a `$`, only if what it looks for is a pattern. */
  function sought(node: AnyNode): string | undefined {
    const [text, [method, next]] = [textOf(node), useOf(node)];
    if (!text || !next || !/^replace(All)?$/.test(method ?? "")) return undefined;
    const value = source.valueOf(next);
    if (!isFunction(value) && !/\$[$&`']/.test(textOf(next) ?? "")) return undefined;
    const escaped = text.replace(/\W/g, escapeCharacter);
    return lowered(node, escaped, method === "replaceAll" ? "g" : "");
  }

  return {
    Literal: (node) => (node.regex ? lowered(node, node.regex.pattern, node.regex.flags) : sought(node)),
    NewExpression: constructed,
    CallExpression: constructed,
  };
}
