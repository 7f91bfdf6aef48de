import fs from "node:fs";
import path from "node:path";
import { PACKAGE_ROOT } from "../build/paths";

export const manifest = JSON.parse(fs.readFileSync(path.join(PACKAGE_ROOT, "package.json"), "utf8")) as {
  name: string;
  version: string;
};
