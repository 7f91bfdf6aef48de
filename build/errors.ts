import path from "node:path";
import type { BuildFailure } from "esbuild";

/** Code that cannot go onto a board. The message starts with the file, and the line where there is one. */
export class BuildError extends Error {}

export function shortPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith("..") ? file : relative;
}

/** In place of esbuild's messages about its own settings. */
const REWORDED: [RegExp, string][] = [
  [/^With statements/, 'Espruino has no "with"; write the object before each name'],
  [/^Legacy octal escape/, "an octal escape cannot be built; write it as \\x and two hexadecimal digits"],
  [/require call is not allowed because/, "a file that awaits at its top level cannot be required; import it"],
];

/** Turns esbuild's list of errors into one line about the first. */
export function fromEsbuild(error: unknown): unknown {
  const first = (error as Partial<BuildFailure>).errors?.[0];
  if (!first) return error;
  const where = first.location ? `${shortPath(path.resolve(first.location.file))}:${first.location.line}: ` : "";
  const text = first.text.replace(/ with the "esm" output format due to strict mode/, " here; write it another way");
  return new BuildError(where + (REWORDED.find(([words]) => words.test(text))?.[1] ?? text));
}
