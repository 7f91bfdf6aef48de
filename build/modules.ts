// Builds board modules that stand alone: one for each file of a folder, and named after it.
import fs from "node:fs";
import path from "node:path";
import { minifySync } from "@swc/core";
import { ESPRUINO_GLOBALS } from "./espruino-globals";
import { lower, minify } from "./pipeline";

export const isMissingOnBoards = (name: string): boolean =>
  !ESPRUINO_GLOBALS.has(name) && name !== "exports" && name !== "module";

/** What esbuild leaves undone. Inlining saves Storage, and the RAM of every function that no longer needs a name. */
export function shrink(code: string): string {
  // collapse_vars moves a declaration behind its first use.
  const compress = { toplevel: true, passes: 3, pure_getters: true, collapse_vars: false };
  const inlined = minifySync(code, { ecma: 5, module: false, mangle: false, compress }).code;
  // An arrow function returns its value, for which forEach has no use.
  return inlined.replace(/(\.forEach\(function\([\w,]*\)\{)return\b(?! ?function|\{) ?/g, "$1");
}

/** Returns each module's code by its name. */
export async function buildModules(folder: string): Promise<Map<string, string>> {
  const modules = new Map<string, string>();
  for (const file of fs.readdirSync(folder).sort()) {
    const name = path.basename(file, ".ts");
    const { code } = await lower(path.join(folder, file), {
      kind: "module",
      isMissing: isMissingOnBoards,
      plugins: [],
    });
    // With a format given, the top-level names are shortened too.
    modules.set(name, await minify(name, shrink(code), isMissingOnBoards, { format: "cjs" }));
  }
  return modules;
}
