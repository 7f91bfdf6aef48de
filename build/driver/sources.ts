// The firmware's source files, parsed, with those that the build writes itself among them.
import fs from "node:fs";
import path from "node:path";
import { standInSource } from "./stand-ins";
import { parse } from "./syntax";
import { tableSource } from "./tables";
import type { ModuleEntry } from "./manifest";
import type ts from "typescript";

/** By the file's full path. */
export type Sources = Map<string, ts.SourceFile>;

export function readSources(folder: string, manifest: ModuleEntry[]): Sources {
  const sources: Sources = new Map();
  const add = (file: string, text: string): void => void sources.set(file, parse(file, text));
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
    const file = path.join(folder, name);
    if (name.endsWith(".ts")) add(file, fs.readFileSync(file, "utf8"));
    if (name.endsWith(".txt")) add(file, tableSource(file));
  }
  const lazyFiles = manifest.flatMap((entry) => (entry.public ? [] : entry.files));
  add(
    path.join(folder, "screen/stand-ins.ts"),
    standInSource(
      sources.get(path.join(folder, "api.ts"))!,
      lazyFiles.map((file) => sources.get(file)!),
    ),
  );
  return sources;
}
