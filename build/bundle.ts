// Joins a source file and its imports into one module.
import path from "node:path";
import * as esbuild from "esbuild";
import { EncodingError, languageOf, readSource } from "../config/source-file";
import { withByteStrings } from "./byte-strings";
import { withEspruinoMeaning } from "./language/scripts";
import { parseLoosely } from "./language/source";

export interface BundleOptions {
  /** A module exports; a program does not, and keeps its unused functions for the console. */
  kind: "module" | "program";
  plugins: esbuild.Plugin[];
  nodePaths?: string[];
}

export interface Bundle {
  code: string;
  map: string;
  /** The source files that went in. */
  inputs: string[];
  /** Those of them that are written for Espruino itself. */
  scripts: Set<string>;
  /** The modules that it leaves to the board's `require`. */
  requires: string[];
}

/** Resolved here, the entry is what its own text makes it, whatever "type" a package.json gives. */
const entryPoint = (entry: string): esbuild.Plugin => ({
  name: "entry point",
  setup: (build) =>
    build.onResolve({ filter: /./ }, ({ kind }) => (kind === "entry-point" ? { path: entry } : undefined)),
});

/** SWC ends the process at code that is nested thousands deep. Whatever fails here is reported by a later step. */
async function mayOverwhelm(text: string, loader: esbuild.Loader): Promise<boolean> {
  try {
    if (text.length > 5000) parseLoosely((await esbuild.transform(text, { loader, target: "es2022" })).code);
    return false;
  } catch {
    return true;
  }
}

/** Adds to `scripts` the files that are written for Espruino itself. */
const sources = (entry: string, scripts: Set<string>): esbuild.Plugin => ({
  name: "sources",
  setup(build) {
    build.onLoad({ filter: /\.([cm]?[jt]s|json)$/i }, async ({ path: file }) => {
      const loader = languageOf(file);
      try {
        const written = readSource(file);
        const text = (await mayOverwhelm(written, loader)) ? written : withByteStrings(written, loader);
        const script = loader === "js" ? withEspruinoMeaning(text, file === entry) : undefined;
        if (script !== undefined && !file.endsWith(".mjs")) scripts.add(file);
        return { contents: script ?? text, loader };
      } catch (error) {
        if (!(error instanceof EncodingError)) throw error;
        return { errors: [{ text: error.reason, location: { file, line: error.line } }] };
      }
    });
  },
});

export async function bundle(entry: string, options: BundleOptions, target = "es2020"): Promise<Bundle> {
  const { kind, plugins, nodePaths } = options;
  const scripts = new Set<string>();
  const { outputFiles, metafile } = await esbuild.build({
    // Its real name could hold a `*`, which the bundler would take for a pattern.
    entryPoints: ["entry"],
    outfile: path.join(path.dirname(entry), "bundle.out.js"),
    write: false,
    bundle: true,
    format: "esm",
    platform: "neutral",
    mainFields: ["module", "main"],
    target,
    supported: { "top-level-await": kind === "program" },
    sourcemap: "external",
    metafile: true,
    logLevel: "silent",
    treeShaking: kind === "module",
    // This is what puts the values of constants in place of their names.
    minifySyntax: kind === "module",
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [entryPoint(entry), ...plugins, sources(entry, scripts)],
    nodePaths,
  });
  const [map, code] = outputFiles.map((file) => file.text);
  // esbuild lowers the newest syntax to less code than SWC does, but its private members need a WeakMap.
  if (target === "es2020" && /^var __private/m.test(code)) return bundle(entry, options, "es2022");
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  return {
    code,
    map,
    inputs: Object.keys(metafile.inputs).map((input) => path.resolve(input)),
    scripts,
    requires: [...new Set(imports.filter(({ external }) => external).map((imported) => imported.path))],
  };
}
