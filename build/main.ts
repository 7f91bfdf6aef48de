// `npm run build`: writes dist/modules.
import fs from "node:fs";
import path from "node:path";
import { BuildError } from "./errors";
import { buildModules } from "./modules";
import { MODULES_FOLDER } from "./paths";

async function main(): Promise<void> {
  const modules = await buildModules();
  fs.rmSync(MODULES_FOLDER, { recursive: true, force: true });
  fs.mkdirSync(MODULES_FOLDER, { recursive: true });
  for (const [name, code] of modules) fs.writeFileSync(path.join(MODULES_FOLDER, `${name}.js`), code);
  const bytes = [...modules.values()].reduce((sum, code) => sum + code.length, 0);
  console.error(`dist/modules: ${modules.size} modules, ${bytes} bytes`);
}

main().catch((error: unknown) => {
  console.error(error instanceof BuildError ? error.message : error);
  process.exitCode = 1;
});
