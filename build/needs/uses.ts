// What a program asks of the driver, read from its syntax tree.
import { exportsOf, isOurModule } from "../driver/library";
import { textIn } from "../driver/letters";
import { memberName } from "../language/source";
import { ESPRUINO_GLOBALS } from "../espruino-globals";
import type { NodeOf, Source } from "../language/source";
import type { AnyNode } from "acorn";

/** The name in `owner.name` or `owner["name"]`. */
function nameOf(source: Source, member: NodeOf<"MemberExpression">): string | undefined {
  const key = source.valueOf(member.property);
  return memberName(member) ?? (key.type === "Literal" ? String(key.value) : undefined);
}

/** The name in `require("name")`. */
function required(source: Source, node: AnyNode): string | undefined {
  const name = node.type === "CallExpression" && source.globalName(node.callee) === "require" && node.arguments[0];
  return name && name.type === "Literal" ? String(name.value) : undefined;
}

/** The places where a value is used, through any variables that hold nothing else. */
export function usesOf(source: Source, value: AnyNode): AnyNode[] {
  const parent = source.parent(value);
  if (parent.type !== "VariableDeclarator" || source.valueOf(parent.id) !== value) return [value];
  const reads = source.variable(parent.id)!.references.filter((use) => use.isRead());
  return reads.flatMap(({ identifier }) => usesOf(source, identifier as AnyNode));
}

export interface ExportUse {
  module: string;
  name: string;
  /** Where it is taken from the module. There is no such place if the whole module is handed on. */
  member?: AnyNode;
}

export function exportUses(source: Source): ExportUse[] {
  return source.all("CallExpression").flatMap((call): ExportUse[] => {
    const module = required(source, call);
    if (!module || !isOurModule(module)) return [];
    return usesOf(source, call).flatMap((use) => {
      const member = source.parent(use);
      const name = member.type === "MemberExpression" && member.object === use ? nameOf(source, member) : undefined;
      const all = exportsOf(module);
      if (name === undefined) return all.map((each) => ({ module, name: each }));
      return all.includes(name) ? { module, name, member } : [];
    });
  });
}

/** The names that it reads from anything which could be a display. */
export function methodsUsed(source: Source): string[] {
  function isNoDisplay(object: AnyNode): boolean {
    const value = source.valueOf(object);
    if (value !== object) return isNoDisplay(value);
    return required(source, value) !== undefined || ESPRUINO_GLOBALS.has(source.globalName(value) ?? "");
  }
  const own = keysSet(source);
  function isNoMethod(member: NodeOf<"MemberExpression">): boolean {
    const outer = source.parent(member);
    const next = outer.type === "MemberExpression" && outer.object === member && nameOf(source, outer);
    if (next && !["call", "apply", "bind"].includes(next)) return true;
    return (
      source.isAssigned(member) || (member.object.type === "ThisExpression" && own.includes(nameOf(source, member)!))
    );
  }
  const members = source.all("MemberExpression").filter((member) => !isNoDisplay(member.object) && !isNoMethod(member));
  return members.flatMap((member) => nameOf(source, member) ?? []);
}

/** The names that it gives to a property of anything. */
export function keysSet(source: Source): string[] {
  const assigned = source.all("MemberExpression").filter((member) => source.isAssigned(member));
  return [
    ...source.all("Property").flatMap(({ key }) => source.keyName(key) ?? []),
    ...assigned.flatMap((member) => nameOf(source, member) ?? []),
  ];
}

/** The text in its own strings, and in both cases if it changes the case of any. */
export function textUsed(source: Source): string {
  const isHelper = (node: AnyNode): boolean => /^(function|var) \$_/.test(source.text(node).slice(0, 12));
  const { utf8, rest } = textIn(source.all("Literal").filter((node) => !isHelper(source.ancestors(node).at(-2)!)));
  const letters = utf8 + rest;
  const changesCase = source.all("Identifier").some(({ name }) => /^(to(Upper|Lower)Case|\$_changeCase)$/.test(name));
  return changesCase ? letters + letters.toUpperCase() + letters.toLowerCase() : letters;
}
