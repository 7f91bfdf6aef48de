// How much of a Pico's stack a call takes. Espruino parses as it runs, so that grows with all that stands round the call.
import type { AnyNode } from "acorn";

/** In plain calls, as measured on the emulated Pico, and rounded down. */
const COSTS: Partial<Record<AnyNode["type"], number>> = {
  IfStatement: 0.2,
  TryStatement: 0.2,
  SwitchStatement: 0.15,
  ForStatement: 0.6,
  ReturnStatement: 0.3,
  ArrayExpression: 0.1,
  ObjectExpression: 0.3,
  CallExpression: 0.7,
  FunctionExpression: 0.6,
};

function lastName(node?: AnyNode | null): string | undefined {
  if (node?.type === "MemberExpression") return node.object.type === "Super" ? undefined : lastName(node.property);
  return node?.type === "Identifier" ? node.name : undefined;
}

function nameOf(node: AnyNode, parent: AnyNode): string | undefined {
  if (parent.type === "VariableDeclarator") return lastName(parent.id);
  return parent.type === "AssignmentExpression" ? lastName(parent.left) : lastName("id" in node ? node.id : undefined);
}

/** Only a function that calls itself is weighed, since no other comes near the end of the stack. */
export class CallCosts {
  private readonly costs = new Map<AnyNode, number>();

  /** `path` leads from the program down to a call. */
  note(callee: AnyNode, path: AnyNode[]): void {
    const name = lastName(callee);
    const at = path.findLastIndex(
      (node, index) => /^Function/.test(node.type) && nameOf(node, path[index - 1]) === name,
    );
    if (!name || at < 0) return;
    const cost = path.slice(at + 1, -1).reduce((sum, { type }) => sum + (COSTS[type] ?? 0), 1);
    this.costs.set(path[at], Math.min(cost, this.costs.get(path[at]) ?? cost));
  }

  /** In hundredths of a plain call. */
  of(owner: AnyNode): number {
    return Math.round(100 * (this.costs.get(owner) ?? 1));
  }
}
