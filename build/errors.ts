import path from "node:path";
import type { BuildFailure } from "esbuild";

/** Code that cannot go onto a board. The message starts with the file, and the line where there is one. */
export class BuildError extends Error {}

export function shortPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith("..") ? file : relative;
}

/** Turns esbuild's list of errors into one line about the first. */
export function fromEsbuild(error: unknown): unknown {
  const first = (error as Partial<BuildFailure>).errors?.[0];
  if (!first) return error;
  const where = first.location ? `${shortPath(path.resolve(first.location.file))}:${first.location.line}: ` : "";
  return new BuildError(where + first.text);
}
