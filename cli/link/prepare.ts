// Giving a board's console `lcd`, `keys` and our modules, where its program has not.
import { CONSOLE_FILE, completingCode, completingDriver, consoleDriver, consoleModule } from "../../build/console";
import { MAIN, exportsOf, library } from "../../build/driver/library";
import { openCode } from "../../build/open-code";
import { completionCode, modulesQuotedIn } from "../../build/stubs";
import { keysCode } from "../../config/keys-code";
import { checkBoard, identify } from "./check-board";
import { Unavailable } from "./errors";
import { isCached, lend } from "./lend";
import type { Link } from "./link";
import type { Setup } from "../../config/setup";

const DRIVER = `require("${MAIN}")`;
/** What every method and the font take of RAM once they are in use. The running program must not be starved. */
const COMPLETION_BLOCKS = 1000;

/** Makes the global `lcd`, unless the board has one. */
export async function ensureLcd(link: Link, configured: Setup): Promise<void> {
  if (await link.ask<boolean>("!!global.lcd")) return;
  const setup = await checkBoard(link, configured);
  await lend(link, consoleDriver(setup, (await identify(link)).version));
  await link.ask(`!(global.lcd=${openCode(setup, CONSOLE_FILE)})`);
}

/** Gives the `lcd` of a lean program the methods and letters that it lacks. */
export async function completeLcd(link: Link, setup: Setup): Promise<void> {
  const { build, shortNames } = library();
  // A program may have given the name to something else, such as the drop-in's display.
  const isOurs = `!!(global.lcd&&lcd.cols&&lcd.${shortNames.chips})`;
  const isLean = `${isCached(MAIN)}&&${DRIVER}.lean==${build}`;
  if (!(await link.ask<boolean>(`${isOurs}&&${isLean}&&!${isCached(CONSOLE_FILE)}`))) return;
  if ((await link.ask<number>("process.memory().free")) < COMPLETION_BLOCKS) throw new Unavailable("too little RAM");
  await lend(link, completingDriver(setup, (await identify(link)).version));
  await link.ask(completingCode(setup));
}

/** Whether the board has a module, with these exports. */
function hasExports(link: Link, module: string, names: string[]): Promise<boolean> {
  const exported = names.map((name) => `require("${module}").${name}`);
  return link.ask<boolean>(`!!((${isCached(module)}||require("Storage").read("${module}"))&&${exported.join("&&")})`);
}

/** Whether the stored program's display, if it has one, can be given to what this version links. */
function isSameBuild(link: Link): Promise<boolean> {
  const isLoaded = `require("Storage").read("${MAIN}")&&${isCached(MAIN)}`;
  return link.ask<boolean>(`!(${isLoaded})||(${DRIVER}.build||${DRIVER}.lean)==${library().build}`);
}

/** Gives the board what it lacks of the modules that some code quotes. */
export async function ensureModules(link: Link, setup: Setup, code: string): Promise<void> {
  for (const module of modulesQuotedIn(code)) {
    const named = exportsOf(module).filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    if (await hasExports(link, module, named.length ? named : exportsOf(module))) continue;
    if (!(await isSameBuild(link)))
      throw new Unavailable(`the board's program is of another version of charlcd; flash it again to use ${module}`);
    await completeLcd(link, setup);
    const whole = consoleModule(setup, module, (await identify(link)).version);
    if (!(await link.ask<boolean>(isCached(whole.name)))) await lend(link, whole);
    await link.ask(completionCode(module, whole.name));
  }
}

/** Makes the global `keys`, if the setup has an input and the board's program has not made them. */
export async function ensureKeys(link: Link, setup: Setup): Promise<void> {
  const code = keysCode(setup);
  if (!code || (await link.ask<boolean>("global.keys!==undefined"))) return;
  await ensureModules(link, await checkBoard(link, setup), code);
  await link.ask(`!(global.keys=${code})`);
}
