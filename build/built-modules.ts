import fs from "node:fs";
import path from "node:path";
import { MODULES_FOLDER } from "./paths";

/** The modules that `npm run build` wrote, by Storage name. */
export function readBuiltModules(): Map<string, string> {
  const files = fs.readdirSync(MODULES_FOLDER).sort();
  return new Map(
    files.map((file) => [path.basename(file, ".js"), fs.readFileSync(path.join(MODULES_FOLDER, file), "latin1")]),
  );
}
