// The files whose change calls for a new run, and the watch on them.
import fs from "node:fs";
import path from "node:path";
import { moduleFolders } from "../../build/board-modules";
import { decodeSource } from "../../config/source-file";

const POLL_MS = 150;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\0\n]+)["'`]/g;
const ENDINGS = ["", ".ts", ".js", ".min.js", ".json", "/index.ts", "/index.js"];

/** Changes whenever the file does. Nothing where there is no file. */
function stampOf(file: string): string | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.mtimeMs} ${stats.size} ${stats.ino}` : undefined;
  } catch {
    // A part of the path is not a folder.
    return undefined;
  }
}

function candidatesFor(name: string, importer: string): string[] {
  const withEndings = (stem: string): string[] => ENDINGS.map((ending) => stem + ending).map(path.normalize);
  if (name.startsWith(".") || path.isAbsolute(name)) {
    const stem = path.resolve(importer, "..", name);
    return [...withEndings(stem), stem.replace(/js$/, "ts")];
  }
  const bare = path.posix.basename(name).replace(/(\.min)?\.js$/, "");
  const modules = moduleFolders(importer).flatMap((folder) => withEndings(path.join(folder, bare)));
  return [...modules, path.resolve("node_modules", name, "package.json")];
}

/**
 * These files, and all that their imports could mean, present or not. It only looks at the text, because the bundler
 * tells nothing of a build that fails. A file too many does no harm.
 */
export function withImports(roots: string[]): string[] {
  const files = new Set(roots.map((root) => path.resolve(root)));
  for (const file of files) {
    if (!/\.[cm]?[jt]s$/i.test(file) || !stampOf(file)) continue;
    for (const [, name] of decodeSource(fs.readFileSync(file)).matchAll(IMPORT))
      for (const candidate of candidatesFor(name, file)) files.add(candidate);
  }
  return [...files];
}

/** It polls, because editors replace a file rather than write to it, and a file may not exist yet. */
export class FileWatch {
  private readonly stamps = new Map<string, string | undefined>();

  constructor(onChange: () => void) {
    setInterval(() => this.poll() && onChange(), POLL_MS);
  }

  add(files: string[]): void {
    for (const file of files) if (!this.stamps.has(file)) this.stamps.set(file, stampOf(file));
  }

  private poll(): boolean {
    let changed = false;
    for (const [file, before] of this.stamps) {
      const now = stampOf(file);
      changed ||= now !== before;
      this.stamps.set(file, now);
    }
    return changed;
  }
}
