// What kind of value an expression plainly has. Types are not known, so false means only that it cannot be told.
import type { Source } from "./source";
import type { AnyNode } from "acorn";

const GIVES_NUMBER = /^(Math\.\w+|Date\.\w+|getTime|parseInt|parseFloat|Number)$|\.get(Time|Hours|Minutes)$/;

export const isText = (node: AnyNode): boolean => node.type === "Literal" && typeof node.value === "string";

export function isNumber(source: Source, node: AnyNode): boolean {
  if (node.type === "Literal") return typeof node.value === "number";
  if (node.type === "CallExpression") return GIVES_NUMBER.test(source.text(node.callee));
  if (node.type === "UnaryExpression") return "+-~!".includes(node.operator);
  if (node.type !== "BinaryExpression") return false;
  return node.operator !== "+" || (isNumber(source, node.right) && isNumber(source, node.left));
}

export const isNewDate = (source: Source, node?: AnyNode | null): boolean =>
  node?.type === "NewExpression" && source.globalName(node.callee) === "Date";

export function isList(source: Source, node: AnyNode): boolean {
  const value = source.valueOf(node);
  if (value.type !== "CallExpression" && value.type !== "NewExpression") return value.type === "ArrayExpression";
  return /\b(Array|split|map|filter|fill|from|keys|values)$/.test(source.text(value.callee));
}

/** Whether something is plainly an object of the program's own, and so no array, string, date or promise. */
export function isOwnObject(source: Source, node: AnyNode): boolean {
  const value = source.valueOf(node);
  if (value.type === "NewExpression") return !/Array$|^(Date|Promise)$/.test(source.text(value.callee));
  return value.type === "ObjectExpression" || value.type === "ThisExpression";
}
