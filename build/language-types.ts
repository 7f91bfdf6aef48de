// Writes the types of the language as a program has it: TypeScript's own library, less whatever neither the board nor
// the build's helpers provide, and with the boards' pins. It runs when the package is built, and never after.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { BOARDS } from "../config/boards";
import { applyEdits } from "./edits";
import { BUILT_INS } from "./espruino-globals";
import { hasHelper } from "./language/library";
import { PACKAGE_ROOT } from "./paths";

const LIBRARY = path.dirname(require.resolve("typescript"));
const LATER_EDITIONS = /^lib\.(decorators|es20(1[5-9]|2[0-3])\.(?!full|d\.ts))/;
const TYPED_ARRAY = /^(Uint|Int|Float)\d+(Clamped)?Array/;
/** What a board keeps on each object, or the compiler needs to know of. */
const ALWAYS = new Set(
  "constructor prototype length toString valueOf source flags lastIndex buffer byteLength byteOffset".split(" "),
);
const PRUNED = new Set(
  "Array ArrayBuffer DataView Date Function JSON Math Number Object Promise RegExp String".split(" "),
);

const { globals, members } = BUILT_INS.some;

/** `owner` is the name of an interface, such as String or StringConstructor. */
function hasMember(owner: string, name: string): boolean {
  if (ALWAYS.has(name)) return true;
  const isStatic = /Constructor$|^Math$|^JSON$/.test(owner);
  const kind = owner.replace(/Constructor$/, "").replace("ReadonlyArray", "Array");
  if (kind === "Symbol") return !isStatic || !/^(for|keyFor)$/.test(name);
  if (TYPED_ARRAY.test(kind) && isStatic) return name === "from" || name === "of";
  if (!PRUNED.has(kind) && !TYPED_ARRAY.test(kind)) return true;
  if (isStatic) return members.get(kind)?.has(name) || hasHelper(`${kind}_${name}`);
  const listed = members.get(`${TYPED_ARRAY.test(kind) ? "ArrayBufferView" : kind}.prototype`);
  return (
    listed?.has(name) || (!/^(Object|Function|RegExp|DataView|ArrayBuffer)$/.test(kind) && hasHelper(`method_${name}`))
  );
}

/** `for...of` is described in terms of Symbol, so that stays. */
const hasGlobal = (name: string): boolean => globals.has(name) || hasHelper(`global_${name}`) || name === "Symbol";

/** The declarations among these that promise too much. */
function unfounded(statements: readonly ts.Statement[], inNamespace = false): ts.Node[] {
  return statements.flatMap((statement): ts.Node[] => {
    if (ts.isModuleDeclaration(statement)) return unfounded((statement.body as ts.ModuleBlock).statements, true);
    if (ts.isInterfaceDeclaration(statement)) {
      const owner = statement.name.text;
      return statement.members.filter(({ name }) =>
        name ? ts.isIdentifier(name) && !hasMember(owner, name.text) : owner === "SymbolConstructor",
      );
    }
    const value = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
    if (!ts.isVariableDeclaration(value) && !ts.isFunctionDeclaration(value)) return [];
    return !inNamespace && hasGlobal((value.name as ts.Identifier).text) ? [] : [statement];
  });
}

/** Each file keeps its notice of copyright. */
function pruned(file: string): string {
  const text = fs.readFileSync(path.join(LIBRARY, file), "utf8");
  const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const cuts = unfounded(statements).map((node) => ({
    // A file's first declaration has the notice before it.
    start: node.pos || text.indexOf("*/") + 2,
    end: node.end,
    text: "",
  }));
  return applyEdits(text, cuts)
    .replace(/^\/\/\/ <reference.*/gm, "")
    .replace(/\n\s*\n/g, "\n\n");
}

const files = ["lib.es5.d.ts", ...fs.readdirSync(LIBRARY).filter((file) => LATER_EDITIONS.test(file))];
const pins = new Set(Object.values(BOARDS).flatMap((board) => board.pins));
const output = path.join(PACKAGE_ROOT, "dist/types/language.d.ts");
fs.mkdirSync(path.dirname(output), { recursive: true });
fs.writeFileSync(
  output,
  [
    "// Made from TypeScript's library, with what Espruino lacks taken out.",
    ...files.map(pruned),
    ...[...pins].map((pin) => `declare var ${pin}: Pin;`),
    "",
  ].join("\n"),
);
