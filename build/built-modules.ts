// What `npm run build` made of the firmware.
import fs from "node:fs";
import path from "node:path";
import { GRAPH_FILE, MODULES_FOLDER } from "./paths";

/** All modules but `CharLCD` and the drop-in have a name that starts so. */
export const PART_PREFIX = "CharLCD-";
/** The first line of a module whose name does not say that it is ours. */
export const MODULE_MARK = "// A module of charlcd\n";

/** Facts about a setup, all of which must hold. A list allows any of its values, and `true` any value at all. */
export type Condition = Record<string, string | string[] | true>;

export type ModuleGraph = Record<string, { public?: boolean; when?: Condition | Condition[]; uses: string[] }>;

/** Each module's code, by its Storage name. */
export function readBuiltModules(): Map<string, string> {
  const files = fs.readdirSync(MODULES_FOLDER).sort();
  return new Map(
    files.map((file) => [path.basename(file, ".js"), fs.readFileSync(path.join(MODULES_FOLDER, file), "latin1")]),
  );
}

export function readModuleGraph(): ModuleGraph {
  return JSON.parse(fs.readFileSync(GRAPH_FILE, "utf8")) as ModuleGraph;
}
