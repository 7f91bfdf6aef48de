// Finds what Node would run and Espruino would not.
import { parse } from "acorn";
import { simple } from "acorn-walk";
import { analyze } from "eslint-scope";
import { adviceFor } from "./language/advice";
import { regexFlaw } from "./language/regex";
import type { Node, Program } from "acorn";
import type { Scope } from "eslint";

export interface Problem {
  reason: string;
  /** Counted from 1. */
  line: number;
  column: number;
}

/** Whether a name that the code never declares is missing on the board. */
export type MissingGlobal = (name: string) => boolean;

function problemAt(node: object, reason: string): Problem {
  const { line, column } = (node as Node).loc!.start;
  return { reason, line, column };
}

function syntaxProblems(tree: Program): Problem[] {
  const problems: Problem[] = [];
  simple(tree, {
    LabeledStatement: (node) => problems.push(problemAt(node, `Espruino has no labels, such as "${node.label.name}"`)),
    WithStatement: (node) => problems.push(problemAt(node, 'Espruino has no "with"')),
    Literal(node) {
      const flaw = node.regex && regexFlaw(node.regex.pattern, node.regex.flags);
      if (flaw) problems.push(problemAt(node, `Espruino cannot match ${node.raw}: it ${flaw}`));
    },
  });
  return problems;
}

function declarationOf(reference: Scope.Reference): Node | undefined {
  const definition = reference.resolved?.defs[0];
  const isDeclaration = definition?.type === "FunctionName" && definition.node.type === "FunctionDeclaration";
  return isDeclaration ? (definition.node as unknown as Node) : undefined;
}

/** Espruino does not hoist: a function exists only once its declaration has run. */
function earlyUses(scopes: Scope.Scope[], callees: Set<object>): Problem[] {
  const usesIn = new Map<object, Scope.Reference[]>(scopes.map(({ block }) => [block, []]));
  for (const use of scopes.flatMap(({ references }) => references)) usesIn.get(use.from.variableScope.block)!.push(use);
  const startOf = ({ identifier }: Scope.Reference): number => identifier.range![0];

  return [...usesIn].flatMap(([owner, uses]) => {
    // What could run at one place can run at every later one.
    const called = new Set<Node>();
    for (const use of uses.toSorted((a, b) => startOf(a) - startOf(b)))
      for (let pending = [use], next; (next = pending.pop());) {
        const declaration = declarationOf(next);
        if (!declaration || next.resolved!.scope.variableScope.block !== owner || called.has(declaration)) continue;
        const reason = `"${next.identifier.name}" is used before its declaration, and Espruino does not hoist functions`;
        if (declaration.start > startOf(use)) return [problemAt(use.identifier, reason)];
        if (!callees.has(next.identifier)) continue;
        called.add(declaration);
        pending = pending.concat(usesIn.get(declaration)!);
      }
    return [];
  });
}

/** Nor does it hoist `var`: set too early, the name becomes a global, and the declaration then hides it. */
function earlyAssignments(scopes: Scope.Scope[]): Problem[] {
  const early = scopes
    .flatMap((scope) => scope.references)
    .filter((reference) => {
      const definition = reference.resolved?.defs[0];
      const sameFunction =
        reference.resolved?.scope === reference.from.variableScope &&
        reference.from.variableScope.block.type !== "Program";
      return (
        definition?.type === "Variable" &&
        sameFunction &&
        reference.isWrite() &&
        reference.identifier.range![0] < definition.name.range![0]
      );
    });
  return early.map(({ identifier }) =>
    problemAt(identifier, `"${identifier.name}" is set before its declaration, and Espruino does not hoist var`),
  );
}

function analyzeScopes(tree: Program): { scopes: Scope.Scope[]; undeclared: Scope.Reference[] } {
  // As a module's body, so that its top-level names resolve.
  const { scopes, globalScope } = analyze(tree as never, { ecmaVersion: 5, nodejsScope: true, ignoreEval: true });
  return { scopes: scopes as Scope.Scope[], undeclared: globalScope!.through as Scope.Reference[] };
}

/** The globals that some ES5 code reads without ever declaring or setting them. */
export function undeclaredNames(code: string): Set<string> {
  const { undeclared } = analyzeScopes(parse(code, { ecmaVersion: 5, ranges: true }));
  const written = new Set(
    undeclared.filter((reference) => reference.isWrite()).map(({ identifier }) => identifier.name),
  );
  return new Set(undeclared.map(({ identifier }) => identifier.name).filter((name) => !written.has(name)));
}

function scopeProblems(tree: Program, isMissing: MissingGlobal): Problem[] {
  const callees = new Set<object>();
  const testedForPresence = new Set<string>();
  simple(tree, {
    CallExpression: (node) => callees.add(node.callee),
    NewExpression: (node) => callees.add(node.callee),
    UnaryExpression: (node) =>
      node.operator === "typeof" && node.argument.type === "Identifier" && testedForPresence.add(node.argument.name),
  });
  const { scopes, undeclared } = analyzeScopes(tree);
  const missing = undeclared
    .filter(({ identifier }) => isMissing(identifier.name) && !testedForPresence.has(identifier.name))
    .map(({ identifier }) =>
      problemAt(identifier, `Espruino has no global "${identifier.name}"${adviceFor(identifier.name)}`),
    );
  return [...earlyUses(scopes, callees), ...earlyAssignments(scopes), ...missing];
}

export function findProblems(code: string, isMissing: MissingGlobal): Problem[] {
  let tree: Program;
  try {
    tree = parse(code, { ecmaVersion: 5, locations: true, ranges: true });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc: { line: number; column: number } };
    return [{ reason: `not ES5: ${message}`, line: loc.line, column: loc.column }];
  }
  return [...syntaxProblems(tree), ...scopeProblems(tree, isMissing)];
}
