// The rule for dates in standard code; see standard.ts.
import { isNewDate, isNumber, isOwnObject } from "./kinds";
import { joined, js } from "./rewrite";
import { memberName } from "./source";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";

/** Espruino's has a fraction. */
const NOW = "Math.floor(Date.now())";
const SETTERS = ["setHours", "setMinutes", "setSeconds", "setMilliseconds"];

/** Espruino adds up a time of day in 32 bits, which last for 24 days. */
const isSmall = (node: AnyNode): boolean =>
  node.type === "Literal" && typeof node.value === "number" && node.value < 500;

export function dates(source: Source): Rule {
  const made = source.all("NewExpression").filter((node) => isNewDate(source, node));
  const holders = new Set(
    source.scopes
      .flatMap(({ references }) => references)
      .flatMap(({ resolved, writeExpr }) => (resolved && isNewDate(source, writeExpr as AnyNode) ? resolved : [])),
  );
  const isDate = (node: AnyNode): boolean => isNewDate(source, node) || holders.has(source.variable(node)!);

  return {
    NewExpression(node) {
      const values = node.arguments;
      if (!isNewDate(source, node)) return undefined;
      if (values.length === 0) return `new Date(${NOW})`;
      if (values.length > 1)
        return values.slice(3).every(isSmall)
          ? undefined
          : js`new Date($_setClock(new Date(${joined(values.slice(0, 3))}), 0, [${joined(values.slice(3))}]))`;
      const time = source.valueOf(values[0]);
      if (!isNumber(source, time)) return js`$_dateAt($_timeOf(${values[0]}))`;
      return time.type === "Literal" ? undefined : js`$_dateAt(${values[0]})`;
    },
    CallExpression(node) {
      const { callee, arguments: values } = node;
      const [name = "", { object }] = [memberName(callee), callee as NodeOf<"MemberExpression">];
      if (name === "now" && source.globalName(object) === "Date") return NOW;
      if (source.globalName(callee) === "String" && values[0] && isDate(values[0]))
        return js`String($_dateText(${values[0]}))`;
      if (!name || made.length === 0 || isOwnObject(source, object) || object.type === "Super") return undefined;
      if (name === "toUTCString" || (name === "toString" && isDate(object))) return js`$_twoDigitDay(${node})`;
      return SETTERS.includes(name) && !values.every(isSmall)
        ? js`$_setClock(${object}, ${`${SETTERS.indexOf(name)}`}, [${joined(values)}])`
        : undefined;
    },
    // A date in a sum would be its milliseconds.
    BinaryExpression({ operator, left, right }) {
      const shown = (node: AnyNode): Code => (isDate(node) ? js`$_dateText(${node})` : js`(${node})`);
      return operator === "+" && (isDate(left) || isDate(right)) ? js`${shown(left)} + ${shown(right)}` : undefined;
    },
  };
}
