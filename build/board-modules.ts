// Finds the module that a `require` names, as Espruino's own tools would. Nothing is downloaded.
import path from "node:path";
import { BUILT_IN_LIBRARIES } from "./espruino-globals";
import type { Plugin } from "esbuild";

const URL_START = /^https?:\/\//;
const RESOLVING = Symbol("resolving");

/** Espruino projects keep their modules in `modules`, in the working folder or above it. The program's folder counts too. */
export function moduleFolders(entry: string): string[] {
  const upFrom = (folder: string): string[] =>
    folder === path.dirname(folder) ? [folder] : [folder, ...upFrom(path.dirname(folder))];
  const folders = new Set([
    process.cwd(),
    path.dirname(entry),
    ...upFrom(process.cwd()),
    ...upFrom(path.dirname(entry)),
  ]);
  return [...folders].map((folder) => path.join(folder, "modules"));
}

/** DS18B20, for DS18B20.js, DS18B20.min.js or the URL of either. */
const bareName = (name: string): string =>
  path.posix.basename(name.replace(/[?#].*/, "")).replace(/(\.min)?(\.js)?$/, "");

/** A name that no package or file answers to is a module in the board's Storage. So is each of `standIns`. */
export function boardModules(folders: string[], standIns: string[]): Plugin {
  const isOnBoard = (name: string): boolean =>
    standIns.includes(name) || BUILT_IN_LIBRARIES.has(name) || /^(CharLCD|HD44780$)/.test(name);
  return {
    name: "board modules",
    setup(build) {
      build.onResolve({ filter: /^[\w-][\w.-]*$|^https?:/ }, async ({ path: name, resolveDir, kind, pluginData }) => {
        if (pluginData === RESOLVING) return undefined;
        const [bare, isUrl] = [bareName(name), URL_START.test(name)];
        if (isOnBoard(name)) return { path: name, external: true };
        const files = folders.flatMap((folder) => [bare, `${bare}.min.js`].map((file) => path.join(folder, file)));
        for (const candidate of standIns.includes(bare) ? [] : isUrl ? files : [name, ...files]) {
          const found = await build.resolve(candidate, { resolveDir, kind, pluginData: RESOLVING });
          if (found.errors.length === 0) return found;
        }
        if (isOnBoard(bare)) return { path: bare, external: true };
        return isUrl
          ? { errors: [{ text: `nothing is downloaded; save ${name} as modules/${bare}.js` }] }
          : { path: name, external: true };
      });
    },
  };
}
