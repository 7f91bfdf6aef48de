// The helpers of helpers/, as ES5, and the choice of those that a program needs.
import fs from "node:fs";
import path from "node:path";
import { tokTypes, tokenizer } from "acorn";
import { buildSync } from "esbuild";
import { PACKAGE_ROOT } from "../paths";
import { toEs5 } from "./es5";
import { rewrite } from "./rewrite";
import { Source } from "./source";
import type { AnyNode } from "acorn";

const FOLDER = path.join(PACKAGE_ROOT, "build/language/helpers");

/** Starts the name of each helper, and of each variable that a rule adds. */
export const OURS = "$_";

let library: Map<string, string> | undefined;

function bundled(): string {
  const contents = fs
    .readdirSync(FOLDER)
    .map((file) => `export * from "./${file}";`)
    .join("");
  return buildSync({
    stdin: { contents, resolveDir: FOLDER },
    bundle: true,
    write: false,
    format: "esm",
    treeShaking: false,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  }).outputFiles[0].text.replace(/^export \{[^}]*\};/m, "");
}

/** Each helper's declaration by its name, in an order in which they can run. */
function compile(): Map<string, string> {
  const source = new Source(toEs5(bundled()).code);
  const topLevel = source.scopes[1].variables;
  const names = new Set<object>(
    topLevel.flatMap(({ identifiers, references }) => [...identifiers, ...references.map((use) => use.identifier)]),
  );
  const { code } = rewrite(source, [
    {
      Identifier: (node) => (names.has(node) ? OURS + node.name : undefined),
      ExpressionStatement: (node) => (node.directive ? "" : undefined),
      // A name would cost bytes, and RAM at each call.
      FunctionExpression: ({ id, params, body }) =>
        id ? [`function (${params.map((param) => source.text(param)).join(", ")}) `, body] : undefined,
    },
  ]);
  const declarations = new Source(code).tree.body.toSorted(
    (a, b) => Number(b.type === "FunctionDeclaration") - Number(a.type === "FunctionDeclaration"),
  );
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end).replace(/\/\*.*?\*\/ ?/g, "");
  return new Map(declarations.map(textOf).map((text) => [namesIn(text)[0], text]));
}

function namesIn(code: string): string[] {
  return [...tokenizer(code, { ecmaVersion: 5 })].flatMap(({ type, start, end }) =>
    type === tokTypes.name && code.startsWith(OURS, start) ? code.slice(start + OURS.length, end) : [],
  );
}

export function hasHelper(name: string): boolean {
  return (library ??= compile()).has(name);
}

/** The declarations of the helpers that some code names, and of those that they name. */
export function helpersFor(code: string): string {
  const needed = new Set(namesIn(code).filter((name) => !/^[a-z]\d+$/.test(name)));
  if (needed.size === 0) return "";
  library ??= compile();
  for (const name of needed) namesIn(library.get(name) ?? "").forEach((inner) => needed.add(inner));
  return [...library].map(([name, text]) => (needed.has(name) ? `${text}\n` : "")).join("");
}

/** Returns a maker of names for the variables that one rule adds. Each rule has a letter of its own. */
export function temporaries(letter: string): () => string {
  let count = 0;
  return () => OURS + letter + count++;
}
