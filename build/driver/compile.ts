// `npm run build`: from the firmware's TypeScript to the library.
import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { ESPRUINO_GLOBALS } from "../espruino-globals";
import { Source } from "../language/source";
import { lower } from "../pipeline";
import { Lines } from "../lines";
import { shortNamesFor } from "./short-names";
import { TABLES } from "./tables";
import { unitsOf } from "./units";
import type { Library } from "./library";
import type { NodeOf } from "../language/source";
import type { Plugin } from "esbuild";

export const isMissingOnBoards = (name: string): boolean =>
  !ESPRUINO_GLOBALS.has(name) && name !== "exports" && name !== "module";

/** An entry whose last statement lists every file of modules/ with its exports. It is never run. */
function allModules(folder: string, entry: string): Plugin {
  const names = fs.readdirSync(path.join(folder, "modules")).map((file) => path.basename(file, ".ts"));
  const imports = names.map((name, index) => `import * as module${index} from "./modules/${name}";`);
  const members = names.flatMap((name, index) => {
    const { tree } = new Source(fs.readFileSync(path.join(folder, "modules", `${name}.ts`), "utf8"));
    const exported = (tree.body as NodeOf<"ExportNamedDeclaration">[]).flatMap(({ specifiers }) => specifiers);
    const keys = exported.map((specifier) => (specifier.exported as NodeOf<"Identifier">).name);
    return `"${name}": { ${keys.map((key) => `${key}: module${index}.${key}`).join()} }`;
  });
  const contents = `${imports.join("\n")}\nprint({ ${members.join()} });`;
  return {
    name: "all modules",
    setup(build) {
      // A bare name is one of Espruino's libraries.
      build.onResolve({ filter: /^\w+$/ }, () => ({ external: true }));
      build.onLoad({ filter: /\.ts$/ }, (file) => (file.path === entry ? { contents } : undefined));
    },
  };
}

function membersOf<T>(source: Source, object: unknown, valueOf: (node: never) => T): Record<string, T> {
  const properties = (object as NodeOf<"ObjectExpression">).properties as NodeOf<"Property">[];
  return Object.fromEntries(properties.map(({ key, value }) => [source.keyName(key)!, valueOf(value as never)]));
}

export async function compileFirmware(folder: string): Promise<Library> {
  const entry = path.join(folder, "entry.ts");
  const isMissing = (name: string): boolean => isMissingOnBoards(name) && !Object.hasOwn(TABLES, name);
  const { code, locate } = await lower(entry, { kind: "module", isMissing, plugins: [allModules(folder, entry)] });
  const source = new Source(code);
  const lines = new Lines(code);
  function folderAt(offset: number): string {
    const { line, column } = lines.placeOf(offset);
    const file = locate(line, column);
    // What has no source is a helper of the compiler's.
    return file ? path.relative(folder, path.dirname(file)).replaceAll(path.sep, "/") : "support";
  }

  const { expression } = source.tree.body.at(-1) as NodeOf<"ExpressionStatement">;
  const modules = membersOf(source, (expression as NodeOf<"CallExpression">).arguments[0], (module) =>
    membersOf(source, module, (name) => source.text(name)),
  );
  const units = unitsOf(source, source.tree.body.slice(0, -1), folderAt);
  const shortNames = shortNamesFor(folder, { units, modules });
  // Always four digits, so that no size depends on it.
  return { units, modules, shortNames, build: 1000 + (crc32(JSON.stringify(shortNames)) % 9000) };
}
