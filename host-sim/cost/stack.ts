// How much of the stack a call takes, by what stands round it in its function.
import { STACK } from "./prices";
import { isFunction, isLoop, lastName } from "./syntax";
import type { AnyNode } from "acorn";

const FRAMES: Partial<Record<AnyNode["type"], keyof typeof STACK>> = {
  CallExpression: "inArguments",
  NewExpression: "inArguments",
  ParenthesizedExpression: "brackets",
  MemberExpression: "brackets",
  ArrayExpression: "inLiteral",
  ObjectExpression: "inLiteral",
  BinaryExpression: "operand",
  LogicalExpression: "operand",
  UnaryExpression: "part",
  AssignmentExpression: "part",
  ConditionalExpression: "part",
  BlockStatement: "block",
  IfStatement: "branch",
  TryStatement: "branch",
  SwitchStatement: "branch",
  VariableDeclaration: "inStatement",
  ReturnStatement: "inStatement",
  ThrowStatement: "inStatement",
};

/** The built-ins that call a function of the program's, from frames of their own. */
const CALLS_BACK = new Set(
  "apply call eval every filter find findIndex forEach map mapInPlace reduce replace require some sort Promise".split(
    " ",
  ),
);

/** `path` leads from the script down to the call. */
export function stackOfCall(path: AnyNode[], callee: AnyNode): number {
  const inside = path.slice(path.findLastIndex(isFunction) + 1);
  // A function that begins with `return` is run as an expression.
  const [body, first] = inside;
  if (body.type === "BlockStatement" && first === body.body[0] && first.type === "ReturnStatement") inside.splice(0, 2);
  let bytes = STACK.frame + (CALLS_BACK.has(lastName(callee) ?? "") ? STACK.callback : 0);
  inside.slice(0, -1).forEach((node, index) => {
    const frame = isLoop(node) ? "loop" : FRAMES[node.type];
    // What comes first in an expression is over before the rest is known.
    if (frame && inside[index + 1].start > node.start) bytes += STACK[frame];
  });
  return bytes;
}
