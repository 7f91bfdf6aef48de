// `npm run build`: writes dist/modules, and the scripts that `doctor` and `bench` load into a board.
import fs from "node:fs";
import path from "node:path";
import { BuildError } from "./errors";
import { buildFirmware } from "./driver/build";
import { buildModules } from "./modules";
import { FIRMWARE_FOLDER, GRAPH_FILE, MODULES_FOLDER, TOOLS_FOLDER } from "./paths";

function writeFolder(folder: string, files: Map<string, string>): void {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, code] of files) fs.writeFileSync(path.join(folder, `${name}.js`), code);
}

async function main(): Promise<void> {
  const { modules, graph } = await buildFirmware(FIRMWARE_FOLDER);
  writeFolder(MODULES_FOLDER, modules);
  fs.writeFileSync(GRAPH_FILE, JSON.stringify(graph));
  writeFolder(TOOLS_FOLDER, await buildModules(path.join(FIRMWARE_FOLDER, "tools")));
  const bytes = [...modules.values()].reduce((sum, code) => sum + code.length, 0);
  console.error(`dist/modules: ${modules.size} modules, ${bytes} bytes`);
}

main().catch((error: unknown) => {
  console.error(error instanceof BuildError ? error.message : error);
  process.exitCode = 1;
});
