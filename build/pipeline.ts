// The steps that modules and programs share: bundle, link, lower to ES5, check, and minify.
import path from "node:path";
import * as esbuild from "esbuild";
import { bundle } from "./bundle";
import { findProblems } from "./check";
import { BuildError, fromEsbuild, shortPath } from "./errors";
import { toEs5 } from "./language/es5";
import { featuresOf } from "./language/features";
import { helpersFor } from "./language/library";
import { rewrite } from "./language/rewrite";
import { RULES } from "./language/rules";
import { shadows } from "./language/shadows";
import { Refusal, Source } from "./language/source";
import { link } from "./link";
import { Lines } from "./lines";
import { asWritten, inTurn, pastPrelude, throughMap, throughRewrite } from "./places";
import type { Bundle, BundleOptions } from "./bundle";
import type { MissingGlobal } from "./check";
import type { Rules } from "./language/rules";
import type { Place } from "./lines";
import type { Trace } from "./places";

export interface Lowered extends Pick<Bundle, "inputs" | "requires"> {
  /** Readable ES5. */
  code: string;
  /** "file:line" in the source for a place in `code`, where it has one. */
  locate(line: number, column: number): string | undefined;
  /** A message from running `code`, without any name that only the build gave. */
  asWritten(message: string): string;
}

export interface LowerOptions extends BundleOptions {
  isMissing: MissingGlobal;
}

/** From a bundle to checked ES5, with the helpers that it needs in front. */
async function lowerBundle(
  entry: string,
  bundle: Bundle,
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

  /** Runs a step on the latest code. */
  function reading<T>(code: string, step: (code: string) => T): T {
    try {
      return step(code);
    } catch (error) {
      throw error instanceof Refusal ? errorAt(new Lines(code).placeOf(error.node.start), error.message) : error;
    }
  }
  const parsed = (code: string): Source => reading(code, () => new Source(code));

  const linked = reading(bundle.code, (code) => link(code, { keepExports: kind === "module" }));
  let modern = parsed(linked.code);
  const features = featuresOf(modern);
  function apply(rules: Rules, source: Source): string {
    const lines = new Lines(source.code);
    function isStandard({ start }: { start: number }): boolean {
      const place = bundle.scripts.size > 0 && inTurn(traces)(lines.placeOf(start));
      return !bundle.scripts.has(place ? fileOf(place) : entry);
    }
    const rewritten = reading(source.code, () => rewrite(source, rules(source, { ...features, isStandard })));
    traces.unshift(throughRewrite(source.code, rewritten));
    return rewritten.code;
  }

  const renaming = kind === "program" && shadows(modern);
  if (renaming) modern = parsed(apply(() => [renaming], modern));
  const es5 = toEs5(apply(RULES[kind].beforeEs5, modern));
  traces.unshift(throughMap(es5.map!));
  const plain = await esbuild.transform(apply(RULES[kind].afterEs5, parsed(es5.code)), {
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

export async function lower(entry: string, options: LowerOptions): Promise<Lowered> {
  try {
    const bundled = await bundle(entry, options);
    return { ...(await lowerBundle(entry, bundled, options)), inputs: bundled.inputs, requires: bundled.requires };
  } catch (error) {
    throw fromEsbuild(error);
  }
}
