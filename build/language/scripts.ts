// A .js file may be written for Espruino itself. These edits keep its meaning through the bundler, and move no line.
import { applyEdits, insertion } from "../edits";
import { escapeByte } from "../escapes";
import { Source } from "./source";
import type { Edit } from "../edits";
import type { AnyNode } from "acorn";

const STRICT_WORDS = /^(implements|interface|package|private|protected|public)$/;

const withoutOctal = (literal: string): string =>
  literal.replace(/\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|.)/g, (escape, digits?: string) =>
    digits ? escapeByte(parseInt(digits, 8)) : escape,
  );

/** On Espruino `exports` and `module.exports` are one variable. */
function exportEdits(source: Source): Edit[] {
  const uses = source.scopes
    .flatMap(({ references }) => references)
    .filter(
      ({ identifier, resolved }) =>
        identifier.name === "exports" && (!resolved || resolved.scope.block.type === "Program"),
    );
  return uses.some((use) => use.isWrite()) ? [insertion(source.code.length, "\n;module.exports = exports;")] : [];
}

/** The bundler takes only what strict mode allows, which `delete name`, 010, "\033" and a variable `package` are not. */
function strictEdits(source: Source): Edit[] {
  const deletions = source
    .all("UnaryExpression")
    .filter(({ operator, argument }) => operator === "delete" && argument.type === "Identifier")
    .map(({ start, end, argument }) => {
      const name = source.text(argument);
      return { start, end, text: source.variable(argument) ? `void (${name} = undefined)` : `delete global.${name}` };
    });
  const octals = source
    .all("Literal")
    .filter(({ raw }) => /^0\d/.test(raw!))
    .map(({ start, end, value }) => ({ start, end, text: String(value) }));
  const escapes = source
    .all("Literal")
    .filter(({ value, raw }) => typeof value === "string" && /\\[0-7]/.test(raw!))
    .map(({ start, end, raw }) => ({ start, end, text: withoutOctal(raw!) }));
  const reserved = source.scopes
    .flatMap(({ variables }) => variables.filter(({ name }) => STRICT_WORDS.test(name)))
    .flatMap(({ identifiers, references }) => [
      ...new Set([...identifiers, ...references.map((use) => use.identifier)]),
    ])
    .map(({ range }) => insertion(range![1], "$"));
  return [...deletions, ...octals, ...escapes, ...reserved];
}

/** On Espruino a second function of the same name takes over only when its declaration is reached. */
function redefinitionEdits(source: Source): Edit[] {
  return source.scopes
    .flatMap(({ variables }) => variables)
    .flatMap(({ defs }) =>
      defs
        .filter(({ node }) => node.type === "FunctionDeclaration")
        .filter(({ type }) => type === "FunctionName")
        .slice(1),
    )
    .flatMap(({ node, name }) => [insertion(node.range![0], `;${name.name} = `), insertion(node.range![1], ";")]);
}

/** With `eval` in it, the bundler would wrap a program in a function, and `onInit` would not be global. */
function evalEdits(source: Source): Edit[] {
  const globals = source.all("Identifier").map((node) => source.globalName(node));
  const isScript = !globals.includes("exports") && !globals.includes("module");
  return isScript && globals.includes("eval") ? [insertion(source.code.length, "\n;export {};")] : [];
}

/** At the top of a program `this` is the global object. The bundler would take it for `exports`. */
function thisEdits(source: Source): Edit[] {
  const ownsThis = ({ type }: AnyNode): boolean => /^(Function(Declaration|Expression)|ClassBody)$/.test(type);
  return source
    .all("ThisExpression")
    .filter((node) => !source.ancestors(node).some(ownsThis))
    .map(({ start, end }) => ({ start, end, text: "global" }));
}

/** Undefined for an ES module, which no board could run as it is. */
export function withEspruinoMeaning(code: string, isEntry: boolean): string | undefined {
  try {
    const source = new Source(code);
    if (source.tree.body.some(({ type }) => /^(Import|Export)/.test(type))) return undefined;
    const makers = [exportEdits, strictEdits, redefinitionEdits, ...(isEntry ? [evalEdits, thisEdits] : [])];
    return applyEdits(
      code,
      makers.flatMap((make) => make(source)),
    );
  } catch {
    // The bundler reports a syntax error better.
    return code;
  }
}
