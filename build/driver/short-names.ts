// Shortens the property names that only the firmware uses. Espruino reads the source as it runs, so a long name
// costs time as well as Storage.
import fs from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import { BUILT_INS } from "../espruino-globals";
import { isCore } from "./groups";
import type { Library, Unit } from "./library";

/** These files declare what programs and Espruino see. */
const OUTWARD = /^(api|api[\\/].*|espruino\.d|tool-results)\.ts$/;

/** The names that a file's interfaces and object types declare. */
function memberNames(file: string): string[] {
  const names: string[] = [];
  function visit(node: ts.Node): void {
    if (ts.isTypeElement(node) && node.name && ts.isIdentifier(node.name)) names.push(node.name.text);
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest));
  return names;
}

function espruinoNames(): string[] {
  const { members, libraries } = BUILT_INS.some;
  const measured = [...members.values(), ...libraries.values()].flatMap((names) => [...names]);
  // The language's own types have what its functions return, such as a match's `index`.
  const typed = ["@types/espruino/index.d.ts", "typescript/lib/lib.es5.d.ts"].map((file) => require.resolve(file));
  return [...measured, ...typed.flatMap(memberNames), "__proto__"];
}

function textOf({ code, table }: Unit): string {
  return (code ? [code] : Object.values(table?.members ?? {})).map(({ pieces }) => `(${pieces.join("")});`).join("");
}

export function shortNamesFor(
  folder: string,
  { units, modules }: Pick<Library, "units" | "modules">,
): Library["shortNames"] {
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const declaredIn = (some: string[]): string[] => some.sort().flatMap((file) => memberNames(path.join(folder, file)));
  const all = Object.values(units);
  const kept = new Set([
    ...declaredIn(files.filter((file) => OUTWARD.test(file))),
    ...espruinoNames(),
    ...Object.values(modules).flatMap(Object.keys),
    ...all.flatMap(({ table }) => Object.keys(table?.members ?? {})),
  ]);
  const mangleProps = new RegExp(
    `^(${declaredIn(files)
      .filter((name) => !kept.has(name))
      .join("|")})$`,
  );
  // The most used get the shortest names. What every image has chooses first.
  return [all.filter(({ folder }) => isCore(folder)), all].reduce(
    (mangleCache, some) =>
      transformSync(some.map(textOf).join("\n"), { mangleProps, mangleCache }).mangleCache as Library["shortNames"],
    {},
  );
}
