// From a bundle's imports and exports to Espruino's `require` and `exports`, without a bundler's helpers.
import { applyEdits } from "./edits";
import { parseLoosely } from "./language/source";
import type { Identifier, ImportDeclaration, Statement, ModuleDeclaration } from "acorn";

export interface Linked {
  /** Line for line the same as the bundle. */
  code: string;
  /** Names that the minifier is to replace, each with another. */
  aliases: Record<string, string>;
}

function isRequireShim(statement: Statement | ModuleDeclaration): boolean {
  return statement.type === "VariableDeclaration" && (statement.declarations[0].id as Identifier).name === "__require";
}

export function link(bundle: string, { keepExports }: { keepExports: boolean }): Linked {
  const aliases: Record<string, string> = { __require: "require", loadModule: "require" };
  const locals = new Map<string, string>();

  /** The bundler imports a name once for each source file that uses it; once in all is enough. */
  function declareOnce(key: string, local: string, value: string): string {
    const earlier = locals.get(key);
    if (earlier) aliases[local] = earlier;
    else locals.set(key, local);
    return earlier ? "" : `var ${local} = ${value};`;
  }

  function required({ source, specifiers }: ImportDeclaration): string {
    const name = JSON.stringify(source.value);
    const holder = locals.get(name) ?? `__module${locals.size}`;
    const load = locals.has(name) ? "" : declareOnce(name, holder, `require(${name})`);
    const members = specifiers.map((specifier) => {
      const member = specifier.type === "ImportSpecifier" ? `.${(specifier.imported as Identifier).name}` : "";
      return declareOnce(`${name} ${member}`, specifier.local.name, holder + member);
    });
    return load + members.join("");
  }

  function rewrite(statement: Statement | ModuleDeclaration): string | undefined {
    if (statement.type === "ImportDeclaration") return required(statement);
    // This is the call that runs an entry written as CommonJS.
    if (statement.type === "ExportDefaultDeclaration") return bundle.slice(statement.declaration.start, statement.end);
    if (statement.type !== "ExportNamedDeclaration") return isRequireShim(statement) ? "" : undefined;
    if (!keepExports) return "";
    const members = statement.specifiers.map(
      ({ exported, local }) => `${(exported as Identifier).name}: ${(local as Identifier).name}`,
    );
    return members.length > 1
      ? `module.exports = { ${members.join(", ")} };`
      : `exports.${members[0].replace(":", " =")};`;
  }

  const edits = parseLoosely(bundle).body.flatMap((statement) => {
    const text = rewrite(statement);
    return text === undefined ? [] : { start: statement.start, end: statement.end, text };
  });
  return { code: applyEdits(bundle, edits), aliases };
}
