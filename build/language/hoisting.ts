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

/** The places in the code of `owner` itself from which a use is reached at once. */
function placesReaching(source: Source, use: AnyNode, owner: AnyNode, seen = new Set<AnyNode>()): AnyNode[] {
  const holder = source.ancestors(use).find((node) => isFunction(node) || node.type === "Program")!;
  if (holder === owner) return [use];
  if (seen.has(holder) || holder.type === "Program") return [];
  seen.add(holder);
  const declaration = holder.type === "FunctionDeclaration" ? holder : source.parent(holder);
  const variable = source.scopes
    .flatMap(({ variables }) => variables)
    .find(({ defs }) => defs.some(({ node, type }) => node === declaration && type !== "Parameter"));
  const mentions = [holder, ...(variable?.references.map(({ identifier }) => asNode(identifier)) ?? [])];
  return mentions.filter((node) => isCalled(source, node)).flatMap((node) => placesReaching(source, node, owner, seen));
}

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

function isUsedEarly(source: Source, { defs, references, scope }: Scope.Variable): boolean {
  if (defs.length === 0 || defs.some(({ type }) => type !== "Variable")) return false;
  const owner = asNode(scope.block);
  const body = owner.type === "Program" ? owner : (owner as NodeOf<"FunctionExpression">).body;
  const isSure = defs.some(({ parent }) => source.parent(asNode(parent!)) === body);
  return references.some(({ identifier }) => {
    const use = asNode(identifier);
    if (defs.some((definition) => precedes(source, definition, use) && !isSure)) return false;
    // Left to a later call, a use needs only that the declaration is never skipped.
    const places = isSure ? placesReaching(source, use, owner) : [use];
    return places.some((place) => !defs.some((definition) => precedes(source, definition, place)));
  });
}

export function hoisting(source: Source, { namesClasses }: Features): Rule {
  function hoisted(owner: AnyNode, statements: AnyNode[]): Code {
    const variables = source.scopes.findLast(({ block }) => block === owner)!.variables;
    const early = variables.filter((variable) => isUsedEarly(source, variable)).map(({ name }) => name);
    const isDirective = (node: AnyNode): boolean => "directive" in node;
    const isSpent = (node: AnyNode): boolean =>
      node.type === "VariableDeclaration" &&
      node.declarations.every(({ id, init }) => !init && early.includes(source.text(id)));
    const functions = statements.filter((node) => node.type === "FunctionDeclaration");
    return joined(
      [
        // Espruino has no strict mode, so the simulator must not have one either.
        ...statements.filter((node) => isDirective(node) && !source.text(node).includes("use strict")),
        ...(early.length ? [`var ${early.join(", ")};`] : []),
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
