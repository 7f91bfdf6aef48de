// `npm run build`: writes the library that images are linked from, and all that is linked ahead of time.
import fs from "node:fs";
import path from "node:path";
import { compileFirmware, isMissingOnBoards } from "./driver/compile";
import { wholeNeeds } from "./driver/library";
import { BuildError } from "./errors";
import { packedDriver } from "./image";
import { minifyTraced } from "./minify";
import { FIRMWARE_FOLDER, LIBRARY_FILE, SINGLES_FOLDER, TOOLS_FOLDER, WHOLE_FILE } from "./paths";
import { lower } from "./pipeline";
import { singleFiles } from "./singles";

function writeFolder(folder: string, files: Map<string, string>): void {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, code] of files) fs.writeFileSync(path.join(folder, `${name}.js`), code);
}

/** The scripts that `doctor` and `bench` load into a board. */
async function tools(folder: string): Promise<Map<string, string>> {
  const built = new Map<string, string>();
  for (const file of fs.readdirSync(folder).sort()) {
    const { code } = await lower(path.join(folder, file), {
      kind: "module",
      isMissing: isMissingOnBoards,
      plugins: [],
    });
    built.set(path.basename(file, ".ts"), minifyTraced(file, code, isMissingOnBoards, { format: "cjs" }).code);
  }
  return built;
}

async function main(): Promise<void> {
  const compiled = await compileFirmware(FIRMWARE_FOLDER);
  fs.mkdirSync(path.dirname(LIBRARY_FILE), { recursive: true });
  fs.writeFileSync(LIBRARY_FILE, JSON.stringify(compiled));
  fs.writeFileSync(WHOLE_FILE, packedDriver(wholeNeeds()), "latin1");
  writeFolder(SINGLES_FOLDER, singleFiles());
  writeFolder(TOOLS_FOLDER, await tools(path.join(FIRMWARE_FOLDER, "tools")));
}

main().catch((error: unknown) => {
  console.error(error instanceof BuildError ? error.message : error);
  process.exitCode = 1;
});
