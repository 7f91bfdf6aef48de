// The rule for methods that look for text in text, in standard code; see standard.ts.
import { isList, isNumber, isOwnObject } from "./kinds";
import { joined, js } from "./rewrite";
import { memberName } from "./source";
import type { Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

export function searches(source: Source, hasPatterns: boolean): Rule {
  /** Espruino's own methods are right for a pattern, and for one byte. */
  function mayBeLongText(node: AnyNode): boolean {
    const value = source.valueOf(node);
    if (value.type === "Literal") return typeof value.value === "string" && value.value.length !== 1;
    return !/^(New|Object|Array|Function)/.test(value.type) && !isNumber(source, value);
  }
  const hasOwnSplit = source
    .all("Identifier")
    .some((node) => node.name === "split" && !source.callOf(source.parent(node)));

  return {
    CallExpression(call) {
      const [name = "", values] = [memberName(call.callee), call.arguments];
      const { object } = call.callee as NodeOf<"MemberExpression">;
      if (!/^(indexOf|includes|replace|replaceAll|split)$/.test(name) || !values[0] || isOwnObject(source, object))
        return undefined;
      const isAtRisk = mayBeLongText(values[0]) && !isList(source, object);
      if (/^in/.test(name)) return isAtRisk || values[1] ? js`$_${name}(${joined([object, ...values])})` : undefined;
      // What may be one of our own patterns is for `callWithPattern`, which mends text too.
      const isOurs = isAtRisk && (source.valueOf(values[0]).type === "Literal" || !hasPatterns);
      if (name !== "split")
        return isOurs && values.length === 2 ? js`$_replaceText(${object}, "${name}", ${joined(values)})` : undefined;
      if (hasOwnSplit) return undefined;
      const parts = isOurs ? js`$_split(${object}, ${values[0]})` : call;
      return values[1] ? js`$_firstParts(${parts}, ${values[1]})` : isOurs ? parts : undefined;
    },
  };
}
