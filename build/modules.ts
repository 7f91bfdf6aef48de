// Builds the board modules: one for each file of a folder, and named after it.
import fs from "node:fs";
import path from "node:path";
import { minifySync } from "@swc/core";
import { transform } from "esbuild";
import { BuildError } from "./errors";
import { ESPRUINO_GLOBALS } from "./espruino-globals";
import { lower, minify } from "./pipeline";
import { tables } from "./tables";
import type { Plugin } from "esbuild";

const LONGEST_STORAGE_NAME = 28;

const isMissing = (name: string): boolean => !ESPRUINO_GLOBALS.has(name) && name !== "exports" && name !== "module";

/** A source file that an entry re-exports whole belongs to that module. */
function findOwners(entries: string[]): Map<string, string> {
  return new Map(
    entries.flatMap((entry) =>
      [...fs.readFileSync(entry, "utf8").matchAll(/^export \* from "(.+)"/gm)].map(
        ([, file]) => [path.resolve(entry, "..", file), path.basename(entry, ".ts")] as const,
      ),
    ),
  );
}

/** Has a module `require` the files that belong to another, instead of carrying a copy. */
function sharing(owners: Map<string, string>, self: string): Plugin {
  return {
    name: "sharing",
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path: file, resolveDir }) => {
        const owner = owners.get(path.resolve(resolveDir, file));
        return owner && owner !== self ? { path: owner, external: true, sideEffects: false } : undefined;
      });
    },
  };
}

/** What esbuild leaves undone. Inlining saves Storage, and the RAM of every function that no longer needs a name. */
function shrink(code: string): string {
  // collapse_vars moves a declaration behind its first use.
  const compress = { toplevel: true, passes: 3, pure_getters: true, collapse_vars: false };
  const inlined = minifySync(code, { ecma: 5, module: false, mangle: false, compress }).code;
  // An arrow function returns its value, for which forEach has no use.
  return inlined.replace(/(\.forEach\(function\([\w,]*\)\{)return\b ?/g, "$1");
}

/** Returns each module's code by its Storage name. */
export async function buildModules(
  folder: string,
  internalNames: readonly string[] = [],
): Promise<Map<string, string>> {
  const entries = fs
    .readdirSync(folder)
    .sort()
    .map((file) => path.join(folder, file));
  const owners = findOwners(entries);
  const lowered = new Map<string, string>();
  for (const entry of entries) {
    const name = path.basename(entry, ".ts");
    if (name.length > LONGEST_STORAGE_NAME)
      throw new BuildError(`${name}: a Storage name has at most ${LONGEST_STORAGE_NAME} characters`);
    lowered.set(
      name,
      (await lower(entry, { kind: "module", isMissing, plugins: [sharing(owners, name), tables] })).code,
    );
  }
  // Minifying all together first gives the shortest property names to the most used.
  const mangleProps = new RegExp(`^(${internalNames.join("|")})$`);
  const { mangleCache } = await transform([...lowered.values()].map((code) => `!function(){${code}}();`).join(""), {
    mangleProps,
    mangleCache: {},
  });
  const modules = new Map<string, string>();
  for (const [name, code] of lowered) {
    // With a format given, the top-level names are shortened too.
    modules.set(name, await minify(name, shrink(code), isMissing, { format: "cjs", mangleProps, mangleCache }));
  }
  return modules;
}
