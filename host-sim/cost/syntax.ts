// Questions about a syntax tree.
import type { AnyNode, Function as FunctionNode } from "acorn";

export type AnyFunction = AnyNode & FunctionNode;

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === "string";

export const isFunction = ({ type }: AnyNode): boolean => type.includes("Function");

export const isLoop = ({ type }: AnyNode): boolean => /^(For|While|DoWhile)/.test(type);

/** Without the names of properties, variables and labels, which are only read. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const isName = (key: string): boolean =>
    key === "id" ||
    key === "label" ||
    key === "param" ||
    ((key === "key" || key === "property") && !Reflect.get(node, "computed"));
  const children: AnyNode[] = [];
  for (const [key, value] of Object.entries(node)) {
    if (typeof value !== "object" || isName(key)) continue;
    if (Array.isArray(value)) children.push(...value.filter(isNode));
    else if (isNode(value)) children.push(value);
  }
  return children;
}

/** The `push` of `list.push`, or a plain name. */
export function lastName(node: AnyNode): string | undefined {
  if (node.type === "MemberExpression") return node.computed ? undefined : lastName(node.property);
  return node.type === "Identifier" ? node.name : undefined;
}

/** The variables of a function or a script, in the order in which a board makes them. */
export function declaredIn(
  statements: AnyNode[],
  parameters: AnyNode[] = [],
): { variables: string[]; functions: string[] } {
  const [variables, functions] = [new Set<string>(), new Set<string>()];
  const add = (node?: AnyNode | null): unknown => node?.type === "Identifier" && variables.add(node.name);
  function search(node: AnyNode, isOutermost: boolean): void {
    if (node.type === "FunctionDeclaration" && isOutermost) functions.add(node.id!.name);
    if (node.type === "FunctionDeclaration") add(node.id);
    else if (node.type === "VariableDeclaration") {
      if (node.kind === "var" || isOutermost) node.declarations.forEach(({ id }) => add(id));
    } else if (!node.type.endsWith("Expression")) for (const child of childrenOf(node)) search(child, false);
  }
  parameters.forEach(add);
  for (const statement of statements) search(statement, true);
  return { variables: [...variables], functions: [...functions] };
}
