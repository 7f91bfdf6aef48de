// Shorter spellings of ES5 functions, which newer firmware understands. They are for the stored form of our modules only.
import { parse } from "acorn";
import { ancestor, recursive } from "acorn-walk";
import { applyEdits } from "./edits";
import type { AnyNode, Expression, FunctionExpression } from "acorn";
import type { Edit } from "./edits";

/** Where an arrow function needs no brackets around it. */
const ROOMY = ["CallExpression", "VariableDeclarator", "AssignmentExpression", "Property", "ReturnStatement"];

function isForEach(node: AnyNode): boolean {
  const method = node.type === "CallExpression" && node.callee.type === "MemberExpression" && node.callee.property;
  return !!method && method.type === "Identifier" && method.name === "forEach";
}

function hasOwnContext({ body }: FunctionExpression): boolean {
  let found = false;
  recursive(body, undefined, {
    Function: () => undefined,
    ThisExpression: () => void (found = true),
    Identifier: ({ name }) => void (found ||= name === "arguments"),
  });
  return found;
}

/** The one expression that a function returns; or that it consists of, if forEach is to discard the result. */
function soleValue({ body }: FunctionExpression, parent: AnyNode): Expression | null | undefined {
  const [only, ...others] = body.body;
  if (!only || others.length) return undefined;
  if (only.type === "ReturnStatement") return only.argument;
  return only.type === "ExpressionStatement" && isForEach(parent) ? only.expression : undefined;
}

function shortened(code: string, node: FunctionExpression, parent: AnyNode): Edit[] {
  const parameters = node.params.map(({ start, end }) => code.slice(start, end)).join();
  const head = `${node.params.length === 1 ? parameters : `(${parameters})`}=>`;
  const canBeArrow = ROOMY.includes(parent.type) && !hasOwnContext(node);
  const value = soleValue(node, parent);
  if (canBeArrow && value && value.type !== "SequenceExpression" && code[value.start] !== "{") {
    return [
      { start: node.start, end: value.start, text: head },
      { start: value.end, end: node.end, text: "" },
    ];
  }
  if (parent.type === "Property") return [{ start: parent.key.end, end: node.body.start, text: `(${parameters})` }];
  return canBeArrow ? [{ start: node.start, end: node.body.start, text: head }] : [];
}

export function withShortFunctions(code: string): string {
  const edits: Edit[] = [];
  ancestor(parse(code, { ecmaVersion: 5 }), {
    FunctionExpression(node, _, ancestors) {
      if (!node.id) edits.push(...shortened(code, node, ancestors.at(-2) as AnyNode));
    },
  });
  return applyEdits(code, edits);
}
