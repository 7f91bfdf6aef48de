// The last step for a module or a program: short, checked once more, and nothing but printable ASCII.
import * as esbuild from "esbuild";
import { findProblems } from "./check";
import { BuildError } from "./errors";
import { rewrite } from "./language/rewrite";
import { afterMinifying } from "./language/rules";
import { Refusal, Source } from "./language/source";
import { inTurn, throughMap, throughRewrite } from "./places";
import type { MissingGlobal } from "./check";
import type { Trace } from "./places";

export function minifyTraced(
  name: string,
  readable: string,
  isMissing: MissingGlobal,
  options: esbuild.TransformOptions = {},
): { code: string; trace: Trace } {
  const short = esbuild.transformSync(readable, { target: "es5", minify: true, sourcemap: "external", ...options });
  let source: Source;
  try {
    source = new Source(short.code);
  } catch (error) {
    // The minifier nests a run of `if`s that each return.
    throw error instanceof Refusal ? new BuildError(`${name}, once minified: ${error.message}`) : error;
  }
  const rewritten = rewrite(source, afterMinifying(source));
  const code = rewritten.code.trimEnd();
  const [problem] = findProblems(code, isMissing);
  if (problem) throw new BuildError(`${name}, once minified: ${problem.reason}`);
  return { code, trace: inTurn([throughRewrite(short.code, rewritten), throughMap(short.map)]) };
}
