// In TypeScript and ES modules, a built-in gives JavaScript's answer. These rules point at helpers the uses in which
// Espruino's own could give another. Types are not known, so a helper leaves any other kind of value to its own method.
import { isList } from "./built-ins";
import { isOwnObject } from "./expressions";
import { OURS } from "./library";
import { joined, js } from "./rewrite";
import { Refusal, memberName, runs } from "./source";
import type { Context } from "./features";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

const MENDED =
  /^(Math\.(round|sign|sqrt|pow|a?(sin|cos|tan)|atan2)|Object\.(keys|values|entries)|Date\.parse|JSON\.(parse|stringify))$/;
const GIVES_NUMBER = /^(Math\.\w+|Date\.\w+|getTime|parseInt|parseFloat|Number)$|\.get(Time|Hours|Minutes)$/;
const GIVES_BYTES = /^((Uint|Int|Float)\d+(Clamped)?Array|toUint8Array|readFrom|readReg)$/;
const REFUSED = /^(toLocale\w+|toDateString|toTimeString|[gs]etYear|codePointAt|normalize)$/;

const isText = (node: AnyNode): boolean => node.type === "Literal" && typeof node.value === "string";

function isNumber(source: Source, node: AnyNode): boolean {
  if (node.type === "Literal") return typeof node.value === "number";
  if (node.type === "CallExpression") return GIVES_NUMBER.test(source.text(node.callee));
  if (node.type === "UnaryExpression") return "+-~!".includes(node.operator);
  if (node.type !== "BinaryExpression") return false;
  return node.operator !== "+" || (isNumber(source, node.right) && isNumber(source, node.left));
}

function isDate(source: Source, node: AnyNode): boolean {
  const value = source.valueOf(node);
  return value.type === "NewExpression" && source.globalName(value.callee) === "Date";
}

/** Espruino adds up a literal's decimals one by one, and so reads 0.3 as a little more. It divides exactly. */
function asFraction(value: number): string | undefined {
  const [whole, decimals = ""] = String(value).split(".");
  let [asRead, place] = [Number(whole), 0.1];
  for (const digit of decimals) [asRead, place] = [asRead + place * Number(digit), place / 10];
  // The minifier writes a smaller number with an exponent, which is read in yet another way.
  if (Number.isInteger(value) || (asRead === value && value >= 0.001)) return undefined;
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const power = digits.length - 1 - Number(exponent);
  return Number.isSafeInteger(Number(digits)) && power <= 22 ? `(${digits} / 1e${power})` : undefined;
}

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
      if (name === "parseFloat" && !assigned.has(name)) return "$_Number_parseFloat";
      const isOwner = /^(Member|New|Binary)Expression$/.test(parent.type) && memberName(parent) !== "apply";
      return name === "Number" && !isOwner && source.callOf(node)?.arguments.length !== 0 ? "$_toNumber" : undefined;
    },
    NewExpression({ callee, arguments: [time, ...others] }) {
      if (source.globalName(callee) !== "Date" || !time || others.length > 0) return undefined;
      return isNumber(source, source.valueOf(time)) ? undefined : js`new Date($_timeOf(${time}))`;
    },
  };
}

function methods(source: Source, { isStandard }: Context): Rule {
  const names = source.all("Identifier");
  const hasBytes = names.some((node) => GIVES_BYTES.test(node.name) && isStandard(node));
  const hasInfinity = names.some((node) => node.name === "Infinity" && isStandard(node));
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
    if (name === "concat" && !isText(target) && !values.every((value) => isArray(value) || value.type === "Literal"))
      return helper(name, js`[${joined(values)}]`);
    if (name === "reduce" && second && source.text(second) === "void 0") return helper("reduceFromUndefined", first);
    if (/^to(Upp|Low)erCase$/.test(name) && !/\.toString\(\d+\)[^()]*(\([^()]*\))?$/.test(source.text(target)))
      return helper("changeCase", `"${name}"`);
    if (name === "readJSON") return js`$_numbersAsWritten(${call})`;
    if (name === "match" && first && (source.valueOf(first) as NodeOf<"Literal">).regex?.flags.includes("g") !== false)
      return js`$_orNull(${call})`;
    if (REFUSED.test(name) && !own.has(name))
      throw new Refusal(call, `Espruino has no ${name}; write a function of your own for it`);
    if (values.length > 2 && name !== "splice") return undefined;
    const mayBeInfinite = hasInfinity && second && second.type !== "Literal" && /^(s(p?lice|ubstr(ing)?))$/.test(name);
    const count = mayBeInfinite ? js`$_finite(${second})` : second;
    const rest = second ? [first, count] : values;
    if (name === "split" && second && !own.has(name)) return js`${call}.slice(0, ${second})`;
    // A count below 0 leaves the list in pieces.
    if (name === "splice" && second && second.type !== "Literal" && !own.has(name))
      return js`(${target}).splice(${joined([first, js`Math.max(${count}, 0)`, ...values.slice(2)])})`;
    if (hasBytes && /^(slice|filter)$/.test(name) && source.valueOf(target).type !== "ArrayExpression")
      return helper("keepingKind", `"${name}"`, ...rest);
    return mayBeInfinite ? js`${call.callee}(${joined(rest)})` : undefined;
  }

  return {
    CallExpression(node) {
      const name = memberName(node.callee);
      const { object } = node.callee as NodeOf<"MemberExpression">;
      return name && !isOwnObject(source, object) ? mended(node, object, name) : undefined;
    },
  };
}

function operators(source: Source): Rule {
  const called = new Set(source.all("CallExpression").map(({ callee }) => source.text(callee)));

  /** As in `value && value[key]`, which may meet any kind of value. */
  function isGuarded(node: NodeOf<"MemberExpression">): boolean {
    const parent = source.parent(node);
    const test = parent.type === "LogicalExpression" ? parent.left : "test" in parent ? parent.test : undefined;
    return (
      !!test &&
      test !== node &&
      source
        .text(test)
        .split(/[^\w$.]+/)
        .includes(source.text(node.object))
    );
  }

  return {
    Literal(node) {
      const parent = source.parent(node);
      const isKey = parent.type === "Property" && parent.key === node;
      return typeof node.value === "number" && !isKey ? asFraction(node.value) : undefined;
    },
    UnaryExpression: ({ operator, argument }) =>
      operator === "+" && !isNumber(source, argument) ? js`$_toNumber(${argument})` : undefined,
    // Espruino reads the variable of `total += f()` only after f has run.
    AssignmentExpression({ operator, left, right }) {
      if (operator === "=" || !runs(right, (part) => !!source.callOf(part) && !!source.variable(part)))
        return undefined;
      const here = source.holder(left);
      return source
        .variable(left)
        ?.references.some((use) => use.isWrite() && !use.init && use.from.variableScope.block !== here)
        ? js`${left} = ${left} ${operator.slice(0, -1)} (${right})`
        : undefined;
    },
    // A date in a sum would be its milliseconds.
    BinaryExpression({ operator, left, right }) {
      const shown = (node: AnyNode): Code => (isDate(source, node) ? js`String(${node})` : js`(${node})`);
      const hasDate = operator === "+" && (isDate(source, left) || isDate(source, right));
      return hasDate ? js`${shown(left)} + ${shown(right)}` : undefined;
    },
    MemberExpression(node) {
      const { object, property, computed } = node;
      const parent = source.parent(node);
      const isRead =
        !source.isAssigned(node) &&
        !source.callOf(node) &&
        !(parent.type === "UnaryExpression" && parent.operator === "delete") &&
        !(parent.type === "ForInStatement" && parent.left === node);
      if (!isRead) return undefined;
      const isFlag = memberName(node) === "on" && parent.type !== "MemberExpression" && !called.has(source.text(node));
      if (isFlag && !/^typeof/.test(source.text(parent))) return js`$_ownOn(${node})`;
      if (!computed || /^(Array|Object)Expression$/.test(source.valueOf(object).type)) return undefined;
      const mayBeNegative =
        /^(Binary|Unary)/.test(property.type) && (property as { operator: string }).operator === "-";
      const mayLack = mayBeNegative || isText(source.valueOf(property)) || isGuarded(node);
      return mayLack && property.type !== "Literal" ? js`$_member(${object}, ${property})` : undefined;
    },
  };
}

export function standard(source: Source, context: Context): Rule[] {
  const ifStandard = (rule: Rule): Rule =>
    Object.fromEntries(
      Object.entries(rule).map(([type, mend]) => [
        type,
        (node: AnyNode) => (context.isStandard(node) ? mend(node as never) : undefined),
      ]),
    );
  return [functions(source, context), methods(source, context), operators(source)].map(ifStandard);
}
