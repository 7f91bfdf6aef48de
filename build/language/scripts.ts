// A .js file may be written for Espruino itself. These edits keep its meaning through the bundler, and move no line.
import { applyEdits, insertion } from "../edits";
import { Source } from "./source";
import type { Edit } from "../edits";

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

/** The bundler takes only what strict mode allows, which `delete name` and 010 are not. */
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
  return [...deletions, ...octals];
}

export function withEspruinoMeaning(code: string): string {
  if (!/\bexports\s*=|\bdelete\b|\b0\d/.test(code) || /^\s*(import|export)\b(?!s)/m.test(code)) return code;
  try {
    const source = new Source(code);
    return applyEdits(code, [...exportEdits(source), ...strictEdits(source)]);
  } catch {
    // The bundler reports a syntax error better.
    return code;
  }
}
