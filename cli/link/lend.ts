// Giving a board code for a command's own use, at no cost to its stored program.
import fs from "node:fs";
import path from "node:path";
import { TOOLS_FOLDER } from "../../build/paths";
import { AMPLE_BYTES } from "../own-room";
import { StorageFull } from "./errors";
import { erase } from "./storage";
import { storeFiles } from "./store";
import type { Link } from "./link";
import type { ConsoleModule } from "../../build/console";

export const isCached = (name: string): string => `Modules.getCached().includes("${name}")`;

const uncache = (link: Link, name: string): Promise<void> =>
  link.ask(`${isCached(name)}&&Modules.removeCached("${name}")`);

/** Makes it a module in RAM, until the next reset. */
async function lendInRam(link: Link, { name, code }: ConsoleModule): Promise<void> {
  await link.upload("global.charlcdCode", code);
  await link.ask(`(function(code){delete global.charlcdCode;Modules.addCached("${name}",code)})(charlcdCode)`);
}

/** Makes it a module in Storage, or else in RAM, if the program would be left too little room for its own files. */
export async function lend(link: Link, module: ConsoleModule): Promise<void> {
  const { name, code } = module;
  // What an earlier command loaded may be for another config.
  await uncache(link, name);
  try {
    await storeFiles(link, new Map([[name, code]]), { reserve: AMPLE_BYTES });
  } catch (error) {
    if (!(error instanceof StorageFull)) throw error;
    await lendInRam(link, module);
  }
}

/** None of its functions may run after this. */
export async function takeBack(link: Link, name: string): Promise<void> {
  await uncache(link, name);
  await erase(link, name);
}

/** Loads one of dist/tools into the board's RAM, as the global `tool`. */
export async function loadTool(link: Link, name: "doctor" | "bench"): Promise<void> {
  const code = fs.readFileSync(path.join(TOOLS_FOLDER, `${name}.js`), "latin1");
  await link.upload("global.tool", code);
  await link.ask('!(tool=eval("(function(module){"+tool+";return module.exports})")({}))');
}
