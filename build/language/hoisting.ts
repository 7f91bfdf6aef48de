// Espruino hoists nothing: a function or a var exists only once its declaration has run.
import { joined, js } from "./rewrite";
import { isFunction, memberName } from "./source";
import type { Features } from "./features";
import type { Code, Rule } from "./rewrite";
import type { NodeOf, Source } from "./source";
import type { AnyNode } from "acorn";
import type { Scope } from "eslint";

/** The methods that have called the function that they were given by the time they return. */
const CALLS_AT_ONCE = /^(forEach|map|filter|reduce|some|every|find|findIndex|sort|replace)$/;

const asNode = (node: object): AnyNode => node as AnyNode;

function isCalled(source: Source, node: AnyNode): boolean {
  const parent = source.parent(node);
  if (parent.type !== "CallExpression" && parent.type !== "NewExpression")
    return /^(call|apply)$/.test(memberName(parent) ?? "");
  return parent.callee === node || CALLS_AT_ONCE.test(memberName(parent.callee) ?? "");
}

/** Whether a declaration has always run by the time that a place is reached. */
function precedes(source: Source, definition: Scope.Definition, place: AnyNode): boolean {
  let region = source.parent(asNode(definition.parent!));
  // A loop's head runs whenever the loop does.
  if (/^For/.test(region.type) && (region as NodeOf<"ForStatement">).body !== definition.parent)
    region = source.parent(region);
  const end = region.type === "IfStatement" ? definition.parent!.range![1] : region.end;
  return definition.name.range![0] <= place.start && place.end <= end;
}

/** The functions that are called at once by the code of each function, or of the program, and where. */
function callsByCaller(source: Source): Map<AnyNode, { at: number; callee: AnyNode }[]> {
  const calls = new Map(source.scopes.map(({ block }) => [asNode(block), [] as { at: number; callee: AnyNode }[]]));
  const note = (mention: AnyNode, callee: AnyNode): unknown =>
    isCalled(source, mention) && calls.get(source.holder(mention))!.push({ at: mention.start, callee });
  for (const node of source.all("FunctionExpression")) note(node, node);
  for (const { defs, references } of source.scopes.flatMap(({ variables }) => variables))
    for (const { node, type } of defs) {
      const callee = (type === "Variable" ? node.init : node) as AnyNode | null;
      if (type !== "Parameter" && callee && isFunction(callee))
        for (const { identifier } of references) note(asNode(identifier), callee);
    }
  return calls;
}

/** For each function within `owner`, the first place in the code of `owner` itself from which it is reached at once. */
function firstRuns(calls: ReturnType<typeof callsByCaller>, owner: AnyNode): Map<AnyNode, number> {
  const firsts = new Map<AnyNode, number>();
  for (const { at, callee } of calls.get(owner)!.toSorted((a, b) => a.at - b.at))
    for (let pending = [callee], next; (next = pending.pop());) {
      if (firsts.has(next) || next === owner || next.start < owner.start || next.end > owner.end) continue;
      firsts.set(next, at);
      for (const inner of calls.get(next)!) pending.push(inner.callee);
    }
  return firsts;
}

function isUsedEarly(
  source: Source,
  { defs, references, scope }: Scope.Variable,
  firsts: Map<AnyNode, number>,
): boolean {
  if (defs.length === 0 || defs.some(({ type }) => type !== "Variable")) return false;
  const owner = asNode(scope.block);
  const body = owner.type === "Program" ? owner : (owner as NodeOf<"FunctionExpression">).body;
  const sure = defs.find(({ parent }) => source.parent(asNode(parent!)) === body);
  return references.some(({ identifier }) => {
    const use = asNode(identifier);
    // Left to a later call, a use needs only that the declaration is never skipped.
    if (sure && source.holder(use) !== owner) return firsts.get(source.holder(use))! < sure.name.range![0];
    return !defs.some((definition) => precedes(source, definition, use));
  });
}

export function hoisting(source: Source, { namesClasses }: Features): Rule {
  const calls = callsByCaller(source);
  const scopes = new Map(source.scopes.map((scope) => [asNode(scope.block), scope]));

  function hoisted(owner: AnyNode, statements: AnyNode[]): Code {
    const firsts = firstRuns(calls, owner);
    const early = new Set(
      scopes
        .get(owner)!
        .variables.filter((variable) => isUsedEarly(source, variable, firsts))
        .map(({ name }) => name),
    );
    const isDirective = (node: AnyNode): boolean => "directive" in node;
    const isSpent = (node: AnyNode): boolean =>
      node.type === "VariableDeclaration" &&
      node.declarations.every(({ id, init }) => !init && early.has(source.text(id)));
    const functions = statements.filter((node) => node.type === "FunctionDeclaration");
    return joined(
      [
        // Espruino has no strict mode, so the simulator must not have one either.
        ...statements.filter((node) => isDirective(node) && !source.text(node).includes("use strict")),
        ...(early.size ? [`var ${[...early].join(", ")};`] : []),
        ...functions,
        ...(namesClasses ? functions.map(({ id }) => `$_named(${id!.name}, "${writtenName(id!.name)}");`) : []),
        ...statements.filter((node) => !isDirective(node) && !isFunction(node) && !isSpent(node)),
      ],
      "\n",
    );
  }
  return {
    Program: (node) => hoisted(node, node.body),
    BlockStatement: (node) =>
      isFunction(source.parent(node)) ? js`{\n${hoisted(source.parent(node), node.body)}\n}` : undefined,
    // This is what becomes of a class with no methods.
    FunctionExpression: (node) =>
      namesClasses && node.id && source.text(node.body).includes('"use strict"') && !source.callOf(node)
        ? js`$_named(${node}, "${writtenName(node.id.name)}")`
        : undefined,
  };
}

/** The bundler puts an underscore before the name of a class that mentions itself. */
const writtenName = (name: string): string => name.replace(/^_(?=[A-Z])/, "");
