// Getting a board ready for the commands that talk to its display.
import fs from "node:fs";
import path from "node:path";
import { moduleImage } from "../../build/image";
import { modulesNamedIn } from "../../build/needed-modules";
import { TOOLS_FOLDER } from "../../build/paths";
import { connectCode } from "../../config/connect-code";
import { keysCode } from "../../config/keys-code";
import { checkBoard, identify } from "./check-board";
import { isModuleName, isOurs } from "./ownership";
import { inspect, list } from "./storage";
import { storeFiles } from "./store";
import type { Link } from "./link";
import type { Setup } from "../../config/setup";

/** Stores whichever modules the setup needs and the board lacks. `requires` names further ones. */
export async function ensureModules(link: Link, setup: Setup, requires: string[] = []): Promise<void> {
  // So it is with the simulator, whose Storage could not take them all a second time.
  if (link.hasAllModules) return;
  const { version } = await identify(link);
  // The stored program may need any module of ours that is there, so an outdated one is renewed rather than erased.
  const present = (await inspect(link, (await list(link)).filter(isModuleName))).filter(isOurs);
  const wanted = [...requires, ...present.map(({ name }) => name).filter((name) => name !== "CharLCD")];
  const { files } = moduleImage(setup, wanted, version);
  const written = await storeFiles(link, files, {
    // Loaded modules run from their files, and would be mixed with the new ones.
    beforeWriting: async (erasing) => (erasing ? link.restart("reset") : undefined),
  });
  if (written.length) console.error(`stored ${written.length} modules on the board`);
}

/** Makes the global `lcd`, unless the board's program has one already. */
export async function ensureLcd(link: Link, configured: Setup): Promise<void> {
  if (await link.ask<boolean>("!!global.lcd")) return;
  const setup = await checkBoard(link, configured);
  await ensureModules(link, setup);
  await link.ask(`!(global.lcd=${connectCode(setup)})`);
}

/** Makes the global `keys`, if the setup has an input and the board's program has not made them. */
export async function ensureKeys(link: Link, setup: Setup): Promise<void> {
  const code = keysCode(setup);
  if (!code || (await link.ask<boolean>("global.keys!==undefined"))) return;
  await ensureModules(link, await checkBoard(link, setup), modulesNamedIn(code));
  // Storing them may have restarted the board.
  await ensureLcd(link, setup);
  await link.ask(`!(global.keys=${code})`);
}

/** Loads one of dist/tools into the board's RAM, as the global `tool`. */
export async function loadTool(link: Link, name: "doctor" | "bench"): Promise<void> {
  const code = fs.readFileSync(path.join(TOOLS_FOLDER, `${name}.js`), "latin1");
  await link.upload("global.tool", code);
  await link.ask('!(tool=eval("(function(module){"+tool+";return module.exports})")({}))');
}
