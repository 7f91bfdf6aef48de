// What the ES5 compiler writes, made fit for Espruino. No repair moves a line of the user's, so source maps still hold.
import { parse } from "acorn";
import { simple } from "acorn-walk";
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
  return helpers.reduceRight(
    (text, { id, end }) =>
      text.slice(0, id.end) + HELPERS[id.name] + code.slice(id.end, end).replace(/[^\n]/g, "") + text.slice(end),
    code,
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
  const edits: { from: number; to: number; text: string }[] = [];
  simple(treeOf(code), {
    BlockStatement({ body }) {
      const index = body.findIndex(({ start }) => code.startsWith("_inherits(", start));
      const [link, constructor] = [body[index], body[index + 1]];
      if (!link || !constructor || !isFunction(constructor)) return;
      edits.push(
        { from: link.start, to: link.end, text: "" },
        { from: constructor.end, to: constructor.end, text: code.slice(link.start, link.end) },
      );
    },
  });
  return edits
    .sort((a, b) => b.from - a.from)
    .reduce((text, edit) => text.slice(0, edit.from) + edit.text + text.slice(edit.to), code);
}

export function repair(code: string): string {
  return inheritAfterConstructors(hoistInGeneratorHelper(replaceHelpers(code)));
}
