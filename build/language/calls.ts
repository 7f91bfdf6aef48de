// Everyday uses of built-ins that Espruino has, but gets wrong. Each is respelt only where the fault can show.
import { isNewDate, isOwnObject } from "./kinds";
import { joined, js } from "./rewrite";
import { Refusal, memberName, runs } from "./source";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

const isNumber = (node: AnyNode): node is NodeOf<"Literal"> & { value: number } =>
  node.type === "Literal" && typeof node.value === "number";

/** Whether the id of a timer may not have been set yet, and nothing round the call asks. */
function mayBeUnset(source: Source, id: AnyNode): boolean {
  const declaration = source.variable(id)?.defs[0]?.node as AnyNode | undefined;
  const startsEmpty = declaration?.type === "VariableDeclarator" && !declaration.init;
  const conditions = source
    .ancestors(id)
    .map((node) => ("test" in node ? node.test : node.type === "LogicalExpression" ? node.left : undefined));
  return (
    (startsEmpty || id.type === "MemberExpression") &&
    !conditions.some(
      (test) =>
        test &&
        source
          .text(test)
          .split(/[^\w$.]+/)
          .includes(source.text(id)),
    )
  );
}

function call(source: Source, { callee, arguments: values }: NodeOf<"CallExpression">): Code | undefined {
  if (values.length === 0) return undefined;
  // Espruino throws if it is told to clear `undefined`. No timer has the id 0.
  if (/^clear(Timeout|Interval)$/.test(source.globalName(callee) ?? "") && mayBeUnset(source, values[0]))
    return js`${callee}(${values[0]} || 0)`;
  // The minifier would work this out with 16 bits to a character.
  const isFixed = (code: AnyNode): boolean => !runs(code, ({ type }) => type === "Identifier");
  if (source.text(callee) === "String.fromCharCode")
    return js`${callee}(${joined(values.map((code) => (isFixed(code) ? js`(${code}) & 255` : code)))})`;
  if (memberName(callee) !== "catch") return undefined;
  // A promise may be fulfilled by now, and Espruino's `catch` would then reject its value.
  const { object } = callee as NodeOf<"MemberExpression">;
  const isFresh = object.type === "CallExpression" && memberName(object.callee) === "then";
  return !isFresh && !isOwnObject(source, object)
    ? js`${object}.then(function (value) { return value; }, ${values[0]})`
    : undefined;
}

function newDate(source: Source, { callee, arguments: values }: NodeOf<"NewExpression">): Code | undefined {
  if (source.globalName(callee) !== "Date") return undefined;
  // Espruino would take the day as 0.
  if (values.length === 2) return js`new Date(${joined(values)}, 1)`;
  const isDate = values.length === 1 && isNewDate(source, source.valueOf(values[0]));
  return isDate ? js`new Date((${values[0]}).getTime())` : undefined;
}

/** Espruino frees a promise as it makes it if nothing keeps its `resolve`, as in one that is to wait for ever. */
function newPromise(source: Source, { callee, arguments: [start] }: NodeOf<"NewExpression">): Code | undefined {
  const keepsNothing = start?.type === "FunctionExpression" && start.params.length === 0;
  return keepsNothing && source.globalName(callee) === "Promise"
    ? js`new Promise(function (resolve) { global.$_kept = resolve; (${start})(); })`
    : undefined;
}

export function calls(source: Source): Rule {
  return {
    CallExpression: (node) => call(source, node),
    NewExpression: (node) => newDate(source, node) ?? newPromise(source, node),
    // An ARM shifts everything out at a count above 31, unless the minifier has done the sum first.
    BinaryExpression: ({ operator, left, right }) =>
      /^(<<|>>>?)$/.test(operator) && isNumber(right) && right.value > 31
        ? js`(${left}) ${operator} ${`${right.value & 31}`}`
        : undefined,
    MemberExpression(node) {
      if (memberName(node) !== "BYTES_PER_ELEMENT" || source.isAssigned(node)) return undefined;
      const [, bits] = /^\D+(\d+)\D*Array$/.exec(source.globalName(node.object) ?? "") ?? [];
      if (bits) return `(${Number(bits) / 8})`;
      throw new Refusal(node, "Espruino has no BYTES_PER_ELEMENT; write the number");
    },
  };
}
