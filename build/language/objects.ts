// Rules for objects, which Espruino mishandles in three places.
import { js } from "./rewrite";
import { isFunction, runs } from "./source";
import type { Context } from "./features";
import type { Rule } from "./rewrite";
import type { Source } from "./source";
import type { AnyNode } from "acorn";

const isCall = ({ type }: AnyNode): boolean => type === "CallExpression" || type === "NewExpression";
const mayThrow = (node: AnyNode): boolean =>
  isCall(node) || (node.type === "MemberExpression" && node.object.type !== "ThisExpression");
const isDeletion = (node: AnyNode): boolean => node.type === "UnaryExpression" && node.operator === "delete";

/**
 * If a value throws and more are to come, Espruino loses its place in the code, and with it every `try` of that function.
 * In a function of its own, the literal has none to lose.
 */
export function literalsInTry(source: Source): Rule {
  const isAtRisk = (node: AnyNode): boolean =>
    node.type === "ObjectExpression" && node.properties.slice(0, -1).some((property) => runs(property, mayThrow));
  // The one round a `for...of` only closes its iterator.
  const isTry = (node: AnyNode): boolean =>
    node.type === "TryStatement" && !(node.finalizer && /^\{\s*\$_i\d+\.close/.test(source.text(node.finalizer)));
  return {
    ObjectExpression(node) {
      if (!isAtRisk(node)) return undefined;
      const guard = source.ancestors(node).find((above) => isFunction(above) || isAtRisk(above) || isTry(above));
      if (!guard || !isTry(guard)) return undefined;
      const text = source.text(node);
      const call = /\barguments\b/.test(text)
        ? ".apply(this, arguments)"
        : /\bthis\b/.test(text)
          ? ".call(this)"
          : "()";
      return js`(function () { return ${node}; })${call}`;
    },
  };
}

/**
 * Espruino ends a `for...in` once the key that it is at has been deleted, so such a loop goes through a copy.
 * In standard code every loop does, to get the keys that JavaScript would.
 */
export function keyLoops(source: Source, { isStandard }: Context): Rule {
  const deletes = source
    .all("UnaryExpression")
    .some((node) => isDeletion(node) && node.argument.type === "MemberExpression" && node.argument.computed);
  return {
    ForInStatement(node) {
      const { left, right, body } = node;
      const mayDelete = deletes && runs(body, (part) => isDeletion(part) || isCall(part));
      if (!mayDelete && !isStandard(node)) return undefined;
      const key = left.type === "VariableDeclaration" ? left.declarations[0].id : left;
      const isPlain = /^[\w$.]+$/.test(source.text(right)) && key.type === "Identifier";
      const test = mayDelete && isPlain ? js`if ($_isStillIn(${right}, ${key})) ` : "";
      return js`for (${left} in ${isStandard(node) ? "$_loopKeys" : "$_keysNow"}(${right})) ${test}{ ${body} }`;
    },
  };
}

/** The test of `? :` asks an object for its `valueOf`, and a minifier makes one of many an `if`. */
export function conditions(source: Source): Rule {
  if (!source.mentions("valueOf")) return {};
  return {
    ConditionalExpression: ({ test, consequent, alternate }) => js` !!(${test})?(${consequent}):(${alternate})`,
  };
}
