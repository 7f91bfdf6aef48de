// What the ES5 compiler writes, made fit for Espruino. No repair moves a line of the user's, so source maps still hold.
import { parse } from "acorn";
import { simple } from "acorn-walk";
import { applyEdits, insertion } from "./edits";
import type { Edit } from "./edits";
import type { FunctionDeclaration, Node, Program } from "acorn";

const isFunction = (node: Node): node is FunctionDeclaration => node.type === "FunctionDeclaration";
const treeOf = (code: string): Program => parse(code, { ecmaVersion: "latest" });

/** In place of the helpers that need what Espruino lacks, such as Array.from and the second argument of Object.create. */
const HELPERS: Record<string, string> = {
  _inherits:
    "(child, base) { child.prototype = Object.create(base.prototype); child.prototype.constructor = child; child.__proto__ = base; }",
  _object_without_properties_loose:
    "(from, omit) { var rest = {}; for (var key in from) if (omit.indexOf(key) < 0) rest[key] = from[key]; return rest; }",
  _iterable_to_array: "() {}",
  _unsupported_iterable_to_array:
    "(items) { var list = []; for (var i = 0; i < items.length; i++) list.push(items[i]); return list; }",
};

function replaceHelpers(code: string): string {
  const helpers = treeOf(code)
    .body.filter(isFunction)
    .filter(({ id }) => Object.hasOwn(HELPERS, id.name));
  return applyEdits(
    code,
    helpers.map(({ id, end }) => ({ start: id.end, end, text: HELPERS[id.name] })),
  );
}

/** The helper behind async functions and generators declares its functions last, and Espruino does not hoist them. */
function hoistInGeneratorHelper(code: string): string {
  const helper = treeOf(code)
    .body.filter(isFunction)
    .find(({ id }) => id.name === "_ts_generator");
  if (!helper) return code;
  const { start, body } = helper.body;
  const pieces = body.map((node, index) => ({
    early: Number(isFunction(node)),
    text: code.slice(body[index - 1]?.end ?? start + 1, node.end),
  }));
  const hoisted = pieces.sort((a, b) => b.early - a.early).map(({ text }) => text);
  return code.slice(0, start + 1) + hoisted.join("") + code.slice(body.at(-1)!.end);
}

/** A subclass is linked to its base just before its constructor is declared. */
function inheritAfterConstructors(code: string): string {
  const edits: Edit[] = [];
  simple(treeOf(code), {
    BlockStatement({ body }) {
      const index = body.findIndex(({ start }) => code.startsWith("_inherits(", start));
      const [link, constructor] = [body[index], body[index + 1]];
      if (!link || !constructor || !isFunction(constructor)) return;
      edits.push(
        { start: link.start, end: link.end, text: "" },
        insertion(constructor.end, code.slice(link.start, link.end)),
      );
    },
  });
  return applyEdits(code, edits);
}

export function repair(code: string): string {
  return inheritAfterConstructors(hoistInGeneratorHelper(replaceHelpers(code)));
}
