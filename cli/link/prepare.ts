// Getting a board ready for the commands that talk to its display.
import fs from "node:fs";
import path from "node:path";
import { CONSOLE_FILE, consoleDriver, consoleFileFor, consoleModule } from "../../build/console";
import { MAIN, exportsOf, library } from "../../build/driver/library";
import { openCode } from "../../build/open-code";
import { TOOLS_FOLDER } from "../../build/paths";
import { completionCode, modulesQuotedIn } from "../../build/stubs";
import { keysCode } from "../../config/keys-code";
import { checkBoard, identify } from "./check-board";
import { BoardError } from "./errors";
import { storeFiles } from "./store";
import type { Link } from "./link";
import type { Setup } from "../../config/setup";

/** Stores the console's own copy of the driver, as CONSOLE_FILE. */
export async function ensureDriver(link: Link, setup: Setup): Promise<void> {
  await storeFiles(link, consoleDriver(setup, (await identify(link)).version));
}

/** An expression for one of a module's exports, if the board has the module. */
const exported = (module: string, name: string): string =>
  `(Modules.getCached().includes("${module}")||require("Storage").read("${module}"))&&require("${module}").${name}`;

/** Whether the stored program's display, if it has one, can be given to what this version links. */
async function isSameBuild(link: Link): Promise<boolean> {
  const isLoaded = `require("Storage").read("${MAIN}")&&Modules.getCached().includes("${MAIN}")`;
  return link.ask<boolean>(`!(${isLoaded})||(require("${MAIN}").build||require("${MAIN}").lean)==${library().build}`);
}

/** Makes the global `lcd`. If the board's program has one already, it gets any method or letter that it lacks. */
export async function ensureLcd(link: Link, configured: Setup): Promise<void> {
  if (!(await link.ask<boolean>("!!global.lcd"))) {
    const setup = await checkBoard(link, configured);
    await ensureDriver(link, setup);
    await link.ask(`!(global.lcd=${openCode(setup, CONSOLE_FILE)})`);
  } else if (await link.ask<boolean>(`!!(${exported(MAIN, "lean")}==${library().build})`)) {
    await ensureDriver(link, configured);
    await link.ask(`require("${CONSOLE_FILE}").complete(lcd)`);
  }
}

/** Gives the board what it lacks of the modules that some code quotes. */
export async function ensureModules(link: Link, setup: Setup, code: string): Promise<void> {
  for (const module of modulesQuotedIn(code)) {
    const named = exportsOf(module).filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    const wanted = named.length ? named : exportsOf(module);
    if (await link.ask<boolean>(`!!(${wanted.map((name) => exported(module, name)).join("&&")})`)) continue;
    if (!(await isSameBuild(link)))
      throw new BoardError(
        `the board's program is of another version of charlcd; flash it again to use ${module} here`,
      );
    await storeFiles(link, consoleModule(setup, module, (await identify(link)).version));
    await link.ask(completionCode(module, consoleFileFor(module)));
  }
}

/** Makes the global `keys`, if the setup has an input and the board's program has not made them. */
export async function ensureKeys(link: Link, setup: Setup): Promise<void> {
  const code = keysCode(setup);
  if (!code || (await link.ask<boolean>("global.keys!==undefined"))) return;
  await ensureModules(link, await checkBoard(link, setup), code);
  await link.ask(`!(global.keys=${code})`);
}

/** Loads one of dist/tools into the board's RAM, as the global `tool`. */
export async function loadTool(link: Link, name: "doctor" | "bench"): Promise<void> {
  const code = fs.readFileSync(path.join(TOOLS_FOLDER, `${name}.js`), "latin1");
  await link.upload("global.tool", code);
  await link.ask('!(tool=eval("(function(module){"+tool+";return module.exports})")({}))');
}
