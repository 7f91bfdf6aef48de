// `npm run build`: copies the few files that we use of two large packages into dist/, each with its licence, so that
// an install need not bring those packages and all that they depend on.
import fs from "node:fs";
import path from "node:path";
import { THIRD_PARTY_FOLDER } from "./paths";

interface Source {
  name: string;
  /** Its folder in dist/third-party. */
  folder: string;
  files: string[];
}

const SOURCES: Source[] = [
  { name: "espruino", folder: "espruino-tools", files: ["core/utils.js"] },
  { name: "@wokwi/elements", folder: "wokwi", files: ["dist/cjs/lcd1602-font-a00.js", "dist/cjs/lcd1602-font-a02.js"] },
];

function copy({ name, folder, files }: Source): void {
  const manifest = require.resolve(`${name}/package.json`);
  const { version } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string };
  const target = path.join(THIRD_PARTY_FOLDER, folder);
  fs.mkdirSync(target, { recursive: true });
  for (const file of [...files, "LICENSE"])
    fs.copyFileSync(path.join(manifest, "..", file), path.join(target, path.basename(file)));
  fs.writeFileSync(
    path.join(target, "NOTICE"),
    `Unchanged from the npm package ${name} ${version}: ${files.join(", ")}.\n` +
      "LICENSE is that package's licence. A file whose heading names another licence is under that one.\n",
  );
}

fs.rmSync(THIRD_PARTY_FOLDER, { recursive: true, force: true });
SOURCES.forEach(copy);
