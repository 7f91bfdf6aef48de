// Getting a board ready for the commands that talk to its display.
import fs from "node:fs";
import path from "node:path";
import { moduleImage } from "../../build/image";
import { TOOLS_FOLDER } from "../../build/paths";
import { connectCode } from "../../config/connect-code";
import { checkPins } from "./connect";
import { literal } from "./link";
import { storeFiles } from "./store";
import type { Link } from "./link";
import type { Setup } from "../../config/setup";

const UPLOAD_CHUNK = 600;

/** Stores whichever modules the setup needs and the board lacks. `requires` names further ones. */
export async function ensureModules(link: Link, setup: Setup, requires: string[] = []): Promise<void> {
  const { files, others } = moduleImage(setup, requires);
  const written = await storeFiles(link, files, { others, progress: () => undefined });
  if (written.length) console.error(`stored ${written.length} modules on the board`);
}

/** Makes the global `lcd`, unless the board's program has one already. */
export async function ensureLcd(link: Link, setup: Setup): Promise<void> {
  if (await link.ask<boolean>("!!global.lcd")) return;
  await checkPins(link, setup);
  await ensureModules(link, setup);
  await link.ask(`!(global.lcd=${connectCode(setup)})`);
}

/** Loads one of dist/tools into the board's RAM, as the global `tool`. */
export async function loadTool(link: Link, name: "doctor" | "bench"): Promise<void> {
  const code = fs.readFileSync(path.join(TOOLS_FOLDER, `${name}.js`), "latin1");
  await link.ask('!(global.tool="")');
  for (let at = 0; at < code.length; at += UPLOAD_CHUNK)
    await link.ask(`!(tool+=${literal(code.slice(at, at + UPLOAD_CHUNK))})`);
  await link.ask('!(tool=eval("(function(module){"+tool+";return module.exports})")({}))');
}
