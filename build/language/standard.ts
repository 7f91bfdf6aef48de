// In TypeScript and ES modules, a built-in gives JavaScript's answer. These rules point at helpers the uses in which
// Espruino's own could give another. Types are not known, so a helper leaves any other kind of value to its own method.
import { dates } from "./dates";
import { isList, isNumber, isOwnObject } from "./kinds";
import { OURS } from "./library";
import { operators } from "./operators";
import { joined, js } from "./rewrite";
import { searches } from "./searches";
import { Refusal, memberName } from "./source";
import type { Context } from "./features";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

const MENDED =
  /^(Math\.(round|sign|sqrt|pow|a?(sin|cos|tan)|atan2)|Object\.(keys|values|entries)|Date\.parse|JSON\.(parse|stringify))$/;
const GIVES_BYTES = /^((Uint|Int|Float)\d+(Clamped)?Array|toUint8Array|readFrom|readReg)$/;
const HUGE = /^(Infinity|POSITIVE_INFINITY|MAX_SAFE_INTEGER|MAX_VALUE)$/;
const REFUSED = /^(toLocale\w+|toDateString|toTimeString|[gs]etYear|codePointAt|normalize)$/;

function functions(source: Source, { hasAccessors }: Context): Rule {
  const assigned = new Set(source.all("AssignmentExpression").map(({ left }) => source.text(left)));
  return {
    MemberExpression(node) {
      const name = `${source.globalName(node.object)}.${memberName(node)}`;
      const second = source.callOf(node)?.arguments[1];
      // Espruino multiplies out a power of up to 9.
      if (assigned.has(name) || (name === "Math.pow" && second && /^\d$/.test(source.text(second)))) return undefined;
      if (name === "JSON.stringify" && (second || hasAccessors)) return "$_stringifyWith";
      if (name === "JSON.parse" && second) return "$_parseWith";
      if (name === "Object.assign" && hasAccessors) return "$_spreadInto";
      return MENDED.test(name) ? OURS + name.replace(".", "_") : undefined;
    },
    Identifier(node) {
      const [name, parent] = [source.globalName(node), source.parent(node)];
      const radix = source.callOf(node)?.arguments[1];
      const isMended = name === "parseFloat" || (name === "parseInt" && (!radix || source.text(radix) === "10"));
      if (isMended && !assigned.has(name)) return `$_Number_${name}`;
      const isOwner = /^(Member|New|Binary)Expression$/.test(parent.type) && memberName(parent) !== "apply";
      return name === "Number" && !isOwner && source.callOf(node)?.arguments.length !== 0 ? "$_toNumber" : undefined;
    },
    CallExpression({ callee, arguments: values }) {
      const name = source.text(callee);
      if (/^is(NaN|Finite)$/.test(source.globalName(callee) ?? "") && values.length === 1)
        return isNumber(source, source.valueOf(values[0])) || values[0].type === "SpreadElement"
          ? undefined
          : js`${callee}($_numeric(${values[0]}))`;
      // A call takes at most 256 arguments.
      if (/^Math\.(min|max)\.apply$/.test(name) && values[1]) return js`$_extreme(${name.slice(0, 8)}, ${values[1]})`;
      const isSpread = /^Math\.(min|max)$/.test(name) && values.some(({ type }) => type === "SpreadElement");
      return isSpread ? js`$_extreme(${name}, [${joined(values)}])` : undefined;
    },
    NewExpression: ({ callee, arguments: [message, options] }) =>
      options && source.globalName(callee)?.endsWith("Error")
        ? js`Object.assign(new ${callee}(${message}), ${options})`
        : undefined,
  };
}

function methods(source: Source, { isStandard }: Context): Rule {
  const names = source.all("Identifier");
  const hasBytes = names.some((node) => GIVES_BYTES.test(node.name) && isStandard(node));
  const hasHuge = names.some((node) => HUGE.test(node.name) && isStandard(node));
  const own = new Set(
    names
      .filter((node) => !source.callOf(source.parent(node)) && /Member|Property/.test(source.parent(node).type))
      .map(({ name }) => name),
  );
  const isArray = (node: AnyNode): boolean =>
    isList(source, node) || /^(_to_consumable_array\d*\._|\$_toList)\(/.test(source.text(node));

  function mended(call: NodeOf<"CallExpression">, target: AnyNode, name: string): Code | undefined {
    const values = call.arguments;
    const [first, second] = values;
    const helper = (named: string, ...given: Code[]): Code => js`${OURS}${named}(${joined([target, ...given])})`;
    if (name === "toFixed") return helper(name, ...values);
    if (name === "sort" && values.length === 1) return helper(name, first);
    if (name === "concat" && !values.every((value) => isArray(value) || value.type === "Literal"))
      return helper(name, js`[${joined(values)}]`);
    if (name === "reduce" && second && source.text(second) === "void 0") return helper("reduceFromUndefined", first);
    if (/^to(Upp|Low)erCase$/.test(name) && !/\.toString\(\d+\)[^()]*(\([^()]*\))?$/.test(source.text(target)))
      return helper("changeCase", `"${name}"`);
    if (name === "readJSON") return js`$_numbersAsWritten(${call})`;
    if (name === "match" && first && (source.valueOf(first) as NodeOf<"Literal">).regex?.flags.includes("g") !== false)
      return js`$_orNull(${call})`;
    if (REFUSED.test(name) && !own.has(name))
      throw new Refusal(call, `Espruino has no ${name}; write a function of your own for it`);
    if (name === "localeCompare" && values.length > 2)
      throw new Refusal(call, "localeCompare takes no options on Espruino; write a function of your own for it");
    if (name === "subarray") return helper(name, ...values);
    if (!/^(slice|splice|substr|substring|filter|fill)$/.test(name)) return undefined;
    const isPlace = (value: AnyNode, at: number): boolean =>
      !/^(Literal|Spread)/.test(value.type) && (name === "fill" ? at > 0 : at < 2 && name !== "filter");
    const given = values.map((value, at) => (hasHuge && isPlace(value, at) ? js`$_finite(${value})` : value));
    // A count below 0 leaves the list in pieces.
    if (name === "splice" && second && isPlace(second, 1) && !own.has(name)) given[1] = js`Math.max(${given[1]}, 0)`;
    if (
      hasBytes &&
      /^(slice|filter)$/.test(name) &&
      values.length <= 2 &&
      source.valueOf(target).type !== "ArrayExpression"
    )
      return helper("keepingKind", `"${name}"`, ...given);
    return given.some((value, at) => value !== values[at]) ? js`${call.callee}(${joined(given)})` : undefined;
  }

  return {
    CallExpression(node) {
      const name = memberName(node.callee);
      const { object } = node.callee as NodeOf<"MemberExpression">;
      return name && !isOwnObject(source, object) ? mended(node, object, name) : undefined;
    },
  };
}

export function standard(source: Source, context: Context, hasPatterns: boolean): Rule[] {
  const ifStandard = (rule: Rule): Rule =>
    Object.fromEntries(
      Object.entries(rule).map(([type, mend]) => [
        type,
        (node: AnyNode) => (context.isStandard(node) ? mend(node as never) : undefined),
      ]),
    );
  return [
    functions(source, context),
    methods(source, context),
    searches(source, hasPatterns),
    dates(source),
    operators(source),
  ].map(ifStandard);
}
