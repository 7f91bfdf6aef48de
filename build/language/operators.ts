// The rule for literals, operators and members in standard code; see standard.ts.
import { isNumber, isText } from "./kinds";
import { js } from "./rewrite";
import { memberName, runs } from "./source";
import type { Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";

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

export function operators(source: Source): Rule {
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
    // Every object inherits a method called `on`.
    BinaryExpression: ({ operator, left, right }) =>
      operator === "in" && (left.type !== "Literal" || left.value === "on")
        ? js`$_hasKey(${left}, ${right})`
        : undefined,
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
      const owner = source.valueOf(object).type;
      if (!computed || owner === "ArrayExpression") return undefined;
      if (owner === "ObjectExpression") return isNumber(source, property) ? undefined : js`$_ownOn(${node})`;
      const mayBeNegative =
        /^(Binary|Unary)/.test(property.type) && (property as { operator: string }).operator === "-";
      const mayLack = mayBeNegative || isText(source.valueOf(property)) || isGuarded(node);
      return mayLack && property.type !== "Literal" ? js`$_member(${object}, ${property})` : undefined;
    },
  };
}
