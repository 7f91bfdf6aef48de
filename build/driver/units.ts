// Cuts the bundled firmware into its top-level declarations, and notes what each needs.
import { BuildError } from "../errors";
import { memberName } from "../language/source";
import { textIn } from "./letters";
import { TABLES } from "./tables";
import type { Code, Table, Unit } from "./library";
import type { NodeOf, Source } from "../language/source";
import type { AnyNode } from "acorn";

/** What the firmware calls a display. The bundler numbers a name that would hide another. */
const DISPLAY = /^(lcd|screen)\d*$/;

export function unitsOf(
  source: Source,
  statements: AnyNode[],
  folderAt: (offset: number) => string,
): Record<string, Unit> {
  const topLevel = source.scopes[1];
  const units: Record<string, Unit> = {};

  function within<T extends AnyNode["type"]>(outer: AnyNode, type: T): NodeOf<T>[] {
    return source.all(type).filter(({ start, end }) => start >= outer.start && end <= outer.end);
  }

  /** A number, which takes less room where it is used than its name and declaration would. */
  function isConstant(node: AnyNode): boolean {
    if (node.type === "BinaryExpression") return isConstant(node.left) && isConstant(node.right);
    if (node.type === "UnaryExpression") return node.operator !== "void" && isConstant(node.argument);
    if (node.type === "Identifier") return source.valueOf(node) !== node && isConstant(source.valueOf(node));
    return node.type === "Literal" && typeof node.value === "number";
  }

  function codeOf(node: AnyNode): Code {
    const pieces = [""];
    let copied = node.start;
    for (const use of within(node, "Identifier")) {
      const isTable = Object.hasOwn(TABLES, source.globalName(use) ?? "");
      if (!isTable && source.variable(use)?.scope !== topLevel) continue;
      if (isTable) units[use.name] = { folder: folderAt(use.start), isFunction: !!source.callOf(use) };
      pieces[pieces.length - 1] += source.code.slice(copied, use.start);
      if (isConstant(use)) pieces[pieces.length - 1] += `(${codeOf(source.valueOf(use)).pieces[0]})`;
      else pieces.push(use.name, "");
      copied = use.end;
    }
    pieces[pieces.length - 1] += source.code.slice(copied, node.end);
    const methods = within(node, "MemberExpression")
      .filter(({ object }) => DISPLAY.test(memberName(object) ?? source.text(object)))
      .flatMap((member) => memberName(member) ?? []);
    return { pieces, methods: [...new Set(methods)], letters: textIn(within(node, "Literal")).utf8 };
  }

  /** A function that is only an argument, or a local constant, is taken to end with the call. */
  function makesClosure(body: AnyNode): boolean {
    const inner = [...within(body, "FunctionExpression"), ...within(body, "FunctionDeclaration")];
    return inner.some((node) => !["CallExpression", "VariableDeclarator"].includes(source.parent(node).type));
  }

  function tableOf({ arguments: [by, table, absent] }: NodeOf<"CallExpression">): Table {
    const properties = (table as NodeOf<"ObjectExpression">).properties as NodeOf<"Property">[];
    return {
      by: (by as NodeOf<"Literal">).value as Table["by"],
      members: Object.fromEntries(properties.map(({ key, value }) => [source.keyName(key), codeOf(value)])),
      absent: absent && codeOf(absent),
    };
  }

  for (const statement of statements) {
    if (statement.type === "FunctionDeclaration") {
      const [folder, code] = [folderAt(statement.id!.start), codeOf(statement)];
      units[statement.id!.name] = { folder, isFunction: true, makesClosure: makesClosure(statement.body), code };
    } else if (statement.type === "VariableDeclaration") {
      for (const { id, init } of statement.declarations) {
        const isTable = init?.type === "CallExpression" && source.text(init.callee) === "optional";
        const value = isTable
          ? { table: tableOf(init) }
          : { code: init ? codeOf(init) : { pieces: ["void 0"], methods: [], letters: "" } };
        units[source.text(id)] = { folder: folderAt(id.start), isFunction: false, ...value };
      }
    } else {
      const text = source.text(statement).slice(0, 60);
      throw new BuildError(`firmware/${folderAt(statement.start)}: only declarations may be at the top level: ${text}`);
    }
  }
  return units;
}
