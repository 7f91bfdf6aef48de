// The steps that modules and programs share: bundle, link, lower to ES5, check, and minify.
import fs from "node:fs";
import path from "node:path";
import { TraceMap, originalPositionFor, LEAST_UPPER_BOUND } from "@jridgewell/trace-mapping";
import * as swc from "@swc/core";
import * as esbuild from "esbuild";
import { withByteStrings } from "./byte-strings";
import { findProblems } from "./check";
import { BuildError, fromEsbuild, shortPath } from "./errors";
import { repair } from "./repairs";
import { link } from "./link";
import type { MissingGlobal } from "./check";

export interface Lowered {
  /** Readable ES5. */
  code: string;
  /** "file:line" in the source for a place in `code`, where it has one. */
  locate(line: number, column: number): string | undefined;
  /** The source files that went in. */
  inputs: string[];
  /** The modules that it leaves to the board's `require`. */
  requires: string[];
}

export interface LowerOptions {
  /** A module exports; a program does not, and keeps its unused functions for the console. */
  kind: "module" | "program";
  isMissing: MissingGlobal;
  plugins: esbuild.Plugin[];
  nodePaths?: string[];
}

const sources: esbuild.Plugin = {
  name: "sources",
  setup(build) {
    // Resolved here, the entry is what its own text makes it, whatever "type" a package.json gives.
    build.onResolve({ filter: /./ }, ({ kind, path: file }) => (kind === "entry-point" ? { path: file } : undefined));
    build.onLoad({ filter: /\.([cm]?[jt]s|json)$/ }, ({ path: file }) => {
      const loader = file.endsWith(".json") ? "json" : file.endsWith("ts") ? "ts" : "js";
      return { contents: withByteStrings(fs.readFileSync(file, "utf8"), loader), loader };
    });
  },
};

function locator(maps: string[], folder: string): Lowered["locate"] {
  const traces = maps.map((map) => new TraceMap(map));
  return (line, column) => {
    let source: string | null = "";
    for (const trace of traces) {
      let found = originalPositionFor(trace, { line, column });
      if (found.line === null) found = originalPositionFor(trace, { line, column, bias: LEAST_UPPER_BOUND });
      if (found.line === null) return undefined;
      ({ line, column, source } = found);
    }
    return `${shortPath(path.resolve(folder, source!))}:${line}`;
  };
}

function toEs5(code: string): swc.Output {
  return swc.transformSync(code, {
    swcrc: false,
    isModule: false,
    sourceMaps: true,
    // These two would bring in helpers that exist only for Symbol.
    env: { targets: { ie: "9" }, exclude: ["transform-typeof-symbol", "transform-instanceof"] },
    jsc: { loose: true },
  });
}

export async function lower(entry: string, { kind, isMissing, plugins, nodePaths }: LowerOptions): Promise<Lowered> {
  const folder = path.dirname(entry);
  try {
    const { outputFiles, metafile } = await esbuild.build({
      entryPoints: [entry],
      outfile: path.join(folder, "bundle.out.js"),
      write: false,
      bundle: true,
      format: "esm",
      platform: "neutral",
      mainFields: ["module", "main"],
      target: "es2020",
      sourcemap: "external",
      metafile: true,
      logLevel: "silent",
      treeShaking: kind === "module",
      // This is what puts the values of constants in place of their names.
      minifySyntax: kind === "module",
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      plugins: [...plugins, sources],
      nodePaths,
    });
    const [bundleMap, bundle] = outputFiles.map((file) => file.text);
    const linked = link(bundle, { keepExports: kind === "module" });
    const es5 = toEs5(linked.code);
    const plain = await esbuild.transform(repair(es5.code), {
      target: "es5",
      define: linked.aliases,
      sourcemap: "external",
      legalComments: "none",
    });
    const locate = locator([plain.map, es5.map!, bundleMap], folder);
    const [problem] = findProblems(plain.code, isMissing);
    if (problem) throw new BuildError(`${locate(problem.line, problem.column) ?? shortPath(entry)}: ${problem.reason}`);
    const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
    return {
      code: plain.code,
      locate,
      inputs: Object.keys(metafile.inputs).map((input) => path.resolve(input)),
      requires: [...new Set(imports.filter(({ external }) => external).map((imported) => imported.path))],
    };
  } catch (error) {
    throw fromEsbuild(error);
  }
}

/** Minifies, checks the result once more, and leaves nothing but printable ASCII in it. */
export async function minify(
  name: string,
  code: string,
  isMissing: MissingGlobal,
  options: esbuild.TransformOptions = {},
): Promise<string> {
  const result = await esbuild.transform(code, { target: "es5", minify: true, ...options });
  const ascii = result.code
    .trimEnd()
    .replace(/[^\n -~]/g, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
  const [problem] = findProblems(ascii, isMissing);
  if (problem) throw new BuildError(`${name}, once minified: ${problem.reason}`);
  return ascii;
}
