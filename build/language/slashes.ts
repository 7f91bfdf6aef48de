// Espruino tells a division from a pattern by the token before the slash alone. Where it would guess wrongly, brackets help.
import { js } from "./rewrite";
import type { Code, Rule } from "./rewrite";
import type { Source } from "./source";
import type { AnyNode } from "acorn";

const KEYWORDS =
  `break case catch class const continue debugger default delete do else extends finally for function if in
  instanceof let new of return static super switch this throw try typeof var void while`.split(/\s+/);

/** For minified code, which has no spaces round a slash. */
export function slashes({ code }: Source): Rule {
  const dividend = (node: AnyNode): Code | undefined => (code[node.end] === "/" ? js`(${node})` : undefined);
  return {
    ThisExpression: dividend,
    UpdateExpression: (node) => (node.prefix ? undefined : dividend(node)),
    MemberExpression: (node) =>
      !node.computed && KEYWORDS.includes(code.slice(node.property.start, node.end)) ? dividend(node) : undefined,
    Literal: (node) =>
      node.regex && /([)^~]|[^|]\|)$/.test(code.slice(Math.max(node.start - 2, 0), node.start))
        ? js`(${node})`
        : undefined,
  };
}
