// Writing an image to a folder, at no cost to the user's files there.
import fs from "node:fs";
import path from "node:path";
import { InputError } from "../config/errors";
import { isOldBootCode, isOurName, isOurs, saveOldBootCode } from "./link/ownership";
import { asStored } from "./link/stored";

/** Each file is written with .js after its name. What an earlier build left goes. */
export function writeImage(folder: string, files: Map<string, string>): void {
  const pathOf = (name: string): string => path.join(folder, `${name}.js`);
  fs.mkdirSync(folder, { recursive: true });
  const listed = fs.readdirSync(folder).map((file) => path.basename(file, ".js"));
  const present = [...new Set([...files.keys(), ...listed.filter(isOurName)])]
    .filter((name) => fs.statSync(pathOf(name), { throwIfNoEntry: false })?.isFile())
    .map((name) => ({ name, contents: fs.readFileSync(pathOf(name), "latin1") }));
  const ours = present.filter(({ name, contents }) => isOurs(asStored(name, contents)) || isOldBootCode(contents));

  const inTheWay = present.filter((file) => files.has(file.name) && !ours.includes(file));
  if (inTheWay.length) {
    throw new InputError(
      `${inTheWay.map(({ name }) => pathOf(name)).join(", ")}: not written by charlcd, or edited since, and would be overwritten; move it, or give another --out. Nothing was changed`,
    );
  }
  for (const { name, contents } of ours) {
    if (isOldBootCode(contents)) console.log(saveOldBootCode(contents));
    fs.rmSync(pathOf(name));
  }
  for (const [name, contents] of files) fs.writeFileSync(pathOf(name), contents, "latin1");
}
