// The steps that modules and programs share: bundle, link, lower to ES5, check, and minify.
import path from "node:path";
import * as esbuild from "esbuild";
import { EncodingError, languageOf, readSource } from "../config/source-file";
import { withByteStrings } from "./byte-strings";
import { findProblems } from "./check";
import { BuildError, fromEsbuild, shortPath } from "./errors";
import { toEs5 } from "./language/es5";
import { featuresOf } from "./language/features";
import { helpersFor } from "./language/library";
import { Refusal, rewrite } from "./language/rewrite";
import { RULES } from "./language/rules";
import { withEspruinoMeaning } from "./language/scripts";
import { shadows } from "./language/shadows";
import { Source } from "./language/source";
import { link } from "./link";
import { minifyTraced } from "./minify";
import { Lines, asWritten, inTurn, pastPrelude, throughMap, throughRewrite } from "./places";
import type { MissingGlobal } from "./check";
import type { Rules } from "./language/rules";
import type { Linked } from "./link";
import type { Place, Trace } from "./places";

export interface Lowered {
  /** Readable ES5. */
  code: string;
  /** "file:line" in the source for a place in `code`, where it has one. */
  locate(line: number, column: number): string | undefined;
  /** A message from running `code`, without any name that only the build gave. */
  asWritten(message: string): string;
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

/** Resolved here, the entry is what its own text makes it, whatever "type" a package.json gives. */
const entryPoint = (entry: string): esbuild.Plugin => ({
  name: "entry point",
  setup: (build) =>
    build.onResolve({ filter: /./ }, ({ kind }) => (kind === "entry-point" ? { path: entry } : undefined)),
});

/** Adds to `scripts` the files that are written for Espruino itself. */
const sources = (entry: string, scripts: Set<string>): esbuild.Plugin => ({
  name: "sources",
  setup(build) {
    build.onLoad({ filter: /\.([cm]?[jt]s|json)$/i }, ({ path: file }) => {
      const loader = languageOf(file);
      try {
        const text = withByteStrings(readSource(file), loader);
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

/** From a bundle to checked ES5, with the helpers that it needs in front. */
async function lowerBundle(
  entry: string,
  bundle: { code: string; map: string; scripts: Set<string> },
  { kind, isMissing }: LowerOptions,
): Promise<Pick<Lowered, "code" | "locate" | "asWritten">> {
  /** The last step first. */
  const traces: Trace[] = [throughMap(bundle.map)];
  const fileOf = ({ source }: Place): string => path.resolve(entry, "..", decodeURIComponent(source!));
  function locate(line: number, column: number): string | undefined {
    const place = inTurn(traces)({ line, column });
    return place && `${shortPath(fileOf(place))}:${place.line}`;
  }
  const errorAt = ({ line, column }: Place, reason: string): BuildError =>
    new BuildError(`${locate(line, column) ?? shortPath(entry)}: ${reason}`);

  let linked: Linked;
  try {
    linked = link(bundle.code, { keepExports: kind === "module" });
  } catch (error) {
    // The bundler does not look inside a regular expression.
    const { loc, message } = error as SyntaxError & { loc?: Place };
    throw loc ? errorAt(loc, message.replace(/ \(\d+:\d+\)$/, "")) : error;
  }
  let modern = new Source(linked.code);
  const features = featuresOf(modern);
  function apply(rules: Rules, source: Source): string {
    const lines = new Lines(source.code);
    function isStandard({ start }: { start: number }): boolean {
      const place = inTurn(traces)(lines.placeOf(start));
      return !bundle.scripts.has(place ? fileOf(place) : entry);
    }
    try {
      const rewritten = rewrite(source, rules(source, { ...features, isStandard }));
      traces.unshift(throughRewrite(source.code, rewritten));
      return rewritten.code;
    } catch (error) {
      throw error instanceof Refusal ? errorAt(lines.placeOf(error.node.start), error.message) : error;
    }
  }

  const renaming = kind === "program" && shadows(modern);
  if (renaming) modern = new Source(apply(() => [renaming], modern));
  const es5 = toEs5(apply(RULES[kind].beforeEs5, modern));
  traces.unshift(throughMap(es5.map!));
  const plain = await esbuild.transform(apply(RULES[kind].afterEs5, new Source(es5.code)), {
    target: "es5",
    define: linked.aliases,
    sourcemap: "external",
    legalComments: "none",
  });
  traces.unshift(throughMap(plain.map));
  const [problem] = findProblems(plain.code, isMissing);
  if (problem) throw errorAt(problem, problem.reason);
  const helpers = helpersFor(plain.code);
  traces.unshift(pastPrelude(helpers));
  return { code: helpers + plain.code, locate, asWritten: (message) => asWritten(message, bundle.map) };
}

type Bundle = esbuild.BuildResult<{ write: false; metafile: true }>;

function bundle(
  entry: string,
  { kind, plugins, nodePaths }: LowerOptions,
  target: string,
  scripts: Set<string>,
): Promise<Bundle> {
  return esbuild.build({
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
}

export async function lower(entry: string, options: LowerOptions): Promise<Lowered> {
  try {
    const scripts = new Set<string>();
    let bundled = await bundle(entry, options, "es2020", scripts);
    // esbuild lowers the newest syntax to less code than SWC does, but its private members need a WeakMap.
    if (/^var __private/m.test(bundled.outputFiles[1].text)) bundled = await bundle(entry, options, "es2022", scripts);
    const [map, code] = bundled.outputFiles.map((file) => file.text);
    const { inputs } = bundled.metafile;
    const imports = Object.values(inputs).flatMap((input) => input.imports);
    return {
      ...(await lowerBundle(entry, { code, map, scripts }, options)),
      inputs: Object.keys(inputs).map((input) => path.resolve(input)),
      requires: [...new Set(imports.filter(({ external }) => external).map((imported) => imported.path))],
    };
  } catch (error) {
    throw fromEsbuild(error);
  }
}

export async function minify(...parts: Parameters<typeof minifyTraced>): Promise<string> {
  return (await minifyTraced(...parts)).code;
}
