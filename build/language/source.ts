// A parsed script, and the questions that the rules ask of it.
import { Parser } from "acorn";
import { analyze } from "eslint-scope";
import type { AnyNode, Expression, Program } from "acorn";
import type { Scope } from "eslint";

export type NodeOf<T extends AnyNode["type"]> = Extract<AnyNode, { type: T }>;

/** Well within what Node's stack allows each step of the build, and beyond what a board's allows. */
const DEEPEST = 500;

/** Thrown at code that cannot run on a board. */
export class Refusal extends Error {
  constructor(
    readonly node: { start: number },
    reason: string,
  ) {
    super(reason);
  }
}

const TOO_DEEP = `this is nested more than ${DEEPEST} deep, and each "else if" counts; use a switch or a table`;

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === "string";

/** Stops before Node's stack does, as an overflow inside the parser can end the whole process. */
class ShallowParser extends Parser {
  private depth = 0;
  declare start: number;

  static {
    for (const name of ["parseStatement", "parseMaybeAssign", "parseExprOp"]) {
      const inherited = Reflect.get(Parser.prototype, name) as (...values: unknown[]) => unknown;
      Reflect.set(this.prototype, name, function (this: ShallowParser, ...values: unknown[]) {
        if (++this.depth > DEEPEST) throw new Refusal(this, TOO_DEEP);
        const node = inherited.apply(this, values);
        this.depth--;
        return node;
      });
    }
  }
}

/** Takes `import` and `export` without the strict mode that they would bring, which Espruino does not have. */
export function parseLoosely(code: string): Program {
  try {
    return ShallowParser.parse(code, {
      ecmaVersion: "latest",
      ranges: true,
      allowAwaitOutsideFunction: true,
      allowImportExportEverywhere: true,
      allowReturnOutsideFunction: true,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // The bundler does not look inside a regular expression.
    throw new Refusal({ start: Reflect.get(error, "pos") as number }, error.message.replace(/ \(\d+:\d+\)$/, ""));
  }
}

export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  // Of a shorthand property's key and value, which start together, the value may be the longer.
  return children.sort((a, b) => a.start - b.start || b.end - a.end);
}

export const isFunction = (node: AnyNode): boolean => /Function(Declaration|Expression)$/.test(node.type);

/** Whether running a node runs any part of it that passes the test. */
export function runs(node: AnyNode, test: (part: AnyNode) => boolean): boolean {
  return !isFunction(node) && (test(node) || childrenOf(node).some((child) => runs(child, test)));
}

/** The name in `owner.name`. */
export function memberName(node: AnyNode): string | undefined {
  const isNamed = node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier";
  return isNamed ? (node.property as NodeOf<"Identifier">).name : undefined;
}

export class Source {
  readonly tree: Program;
  readonly scopes: Scope.Scope[];
  private readonly parents = new Map<AnyNode, AnyNode>();
  private readonly byType = new Map<string, AnyNode[]>();
  private readonly references = new Map<object, Scope.Reference>();
  private readonly constants = new Map<Scope.Variable | undefined, AnyNode>();

  constructor(readonly code: string) {
    this.tree = parseLoosely(code);
    this.index(this.tree);
    // As a module's body, so that its top-level names resolve.
    const options = { ecmaVersion: 2022, nodejsScope: true, ignoreEval: true, fallback: "iteration" } as const;
    this.scopes = analyze(this.tree as never, options).scopes as Scope.Scope[];
    for (const scope of this.scopes) for (const use of scope.references) this.references.set(use.identifier, use);
    for (const variable of this.scopes.flatMap(({ variables }) => variables)) {
      const writes = variable.references.filter((use) => use.isWrite());
      if (writes.length === 1 && writes[0].init && variable.defs[0].type === "Variable")
        this.constants.set(variable, writes[0].writeExpr as Expression);
    }
  }

  private index(node: AnyNode, depth = 0): void {
    if (depth > DEEPEST) throw new Refusal(node, TOO_DEEP);
    if (!this.byType.has(node.type)) this.byType.set(node.type, []);
    this.byType.get(node.type)!.push(node);
    for (const child of childrenOf(node)) {
      this.parents.set(child, node);
      this.index(child, depth + 1);
    }
  }

  all<T extends AnyNode["type"]>(type: T): NodeOf<T>[] {
    return (this.byType.get(type) ?? []) as NodeOf<T>[];
  }

  /** Whether a variable or a member has this name. Text in strings does not count. */
  mentions(name: string): boolean {
    return this.all("Identifier").some((node) => node.name === name);
  }

  text(node: AnyNode): string {
    return this.code.slice(node.start, node.end);
  }

  parent(node: AnyNode): AnyNode {
    return this.parents.get(node)!;
  }

  /** From the parent outwards. */
  ancestors(node: AnyNode): AnyNode[] {
    const found = [];
    for (let above = this.parents.get(node); above; above = this.parents.get(above)) found.push(above);
    return found;
  }

  /** The function that a node is in, or the program. */
  holder(node: AnyNode): AnyNode {
    const parent = this.parent(node);
    return isFunction(parent) || parent.type === "Program" ? parent : this.holder(parent);
  }

  variable(node: AnyNode): Scope.Variable | undefined {
    return this.references.get(node)?.resolved ?? undefined;
  }

  /** The name, if this is a use of a global that the script does not declare. */
  globalName(node: AnyNode): string | undefined {
    return this.references.get(node)?.resolved === null ? (node as NodeOf<"Identifier">).name : undefined;
  }

  /** The name that a property's key gives it. */
  keyName(key: AnyNode): string | undefined {
    return key.type === "Identifier" ? key.name : key.type === "Literal" ? String(key.value) : undefined;
  }

  /** The call of which this is the callee. */
  callOf(node: AnyNode): NodeOf<"CallExpression"> | undefined {
    const parent = this.parent(node);
    return parent.type === "CallExpression" && parent.callee === node ? parent : undefined;
  }

  isAssigned(node: AnyNode): boolean {
    const parent = this.parent(node);
    return parent.type === "UpdateExpression" || (parent.type === "AssignmentExpression" && parent.left === node);
  }

  /** What a variable that is set only once was set to. Any other expression stands for itself. */
  valueOf(node: AnyNode): AnyNode {
    return this.constants.get(this.variable(node)) ?? node;
  }
}
