// Reads firmware/modules.json, the one list of the board's modules.
import fs from "node:fs";
import path from "node:path";
import { PART_PREFIX } from "../built-modules";
import { BuildError } from "../errors";
import type { Condition } from "../built-modules";

/** The module that the others stand on. It loads the rest, and exports `load` for that. */
export const CORE = `${PART_PREFIX}core`;
const LONGEST_STORAGE_NAME = 28;

interface Entry {
  /** The source files that it owns. One that no module owns is copied into each module that imports it. */
  files: string[];
  /** Programs may require it, and get all that its files export. */
  public?: boolean;
  /** Loaded with it. Any other module that it imports from is loaded when that import is first used. */
  needs?: string[];
  /** The setups that can use it; by default, all. Of a list, any one is enough. */
  when?: Condition | Condition[];
  /** It is one of the choices for this option, and is named after its choice. `loadPart` finds it. */
  part?: string;
}

export interface ModuleEntry extends Entry {
  name: string;
  needs: string[];
}

export const shortName = (name: string): string => name.slice(PART_PREFIX.length);

/** A name with a star stands for a module for each file that the star in its one file's name matches. */
function expand(folder: string, [name, entry]: [string, Entry]): [string, Entry][] {
  if (!name.includes("*")) return [[name, entry]];
  const [pattern] = entry.files;
  return fs
    .readdirSync(path.join(folder, path.dirname(pattern)))
    .filter((file) => path.extname(file) === path.extname(pattern))
    .map((file) => path.parse(file).name)
    .sort()
    .map((stem) => [name.replace("*", stem), { ...entry, files: [pattern.replace("*", stem)] }]);
}

export function readManifest(folder: string): ModuleEntry[] {
  const entries = JSON.parse(fs.readFileSync(path.join(folder, "modules.json"), "utf8")) as Record<string, Entry>;
  return Object.entries(entries)
    .flatMap((each) => expand(folder, each))
    .map(([name, entry]) => {
      if (name.length > LONGEST_STORAGE_NAME)
        throw new BuildError(`${name}: a Storage name has at most ${LONGEST_STORAGE_NAME} characters`);
      const unknown = entry.needs?.find((needed) => !(needed in entries));
      if (unknown) throw new BuildError(`${name} needs ${unknown}, which is not in modules.json`);
      return {
        ...entry,
        name,
        files: entry.files.map((file) => path.join(folder, file)),
        needs: entry.needs ?? [],
        when: entry.part ? { ...(entry.when as Condition), [entry.part]: shortName(name) } : entry.when,
      };
    });
}
