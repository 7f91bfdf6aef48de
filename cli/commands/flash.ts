import { undeclaredNames } from "../../build/check";
import { foreignRequires, programImage } from "../../build/image";
import { InputError } from "../../config/errors";
import { checkProgramPins, checkWiring, identify } from "../link/check-board";
import { withBoard } from "../link/connect";
import { BoardError, Busy } from "../link/errors";
import { LineSorter } from "../link/line-sorter";
import { freeBytes, list } from "../link/storage";
import { removeFiles, storeFiles } from "../link/store";
import { reserveFor, warnIfCramped } from "../own-room";
import { programFrom, setupFrom, warnAbout } from "../project";
import type { Program } from "../../build/program";
import type { PortFlags } from "../link/connect";
import type { Link } from "../link/link";
import type { SetupFlags } from "../project";

export interface FlashFlags extends SetupFlags, PortFlags {
  remove?: boolean;
  /** How long the program may take to start, in milliseconds. */
  wait?: number;
}

/** Espruino runs these at power-up too. */
const OTHER_BOOT_FILES = /^\.(boot[0-3]|bootrst|bootPowerOn|varimg)$/;
const START_LIMIT_MS = 30_000;
const SLOW_START_MS = 5000;

async function warnAboutStorage(link: Link, required: string[]): Promise<void> {
  const names = await list(link);
  for (const name of names.filter((each) => OTHER_BOOT_FILES.test(each)))
    console.error(`warning: the board's ${name} also runs at power-up, and is left as it is`);
  for (const name of required.filter((each) => !names.includes(each)))
    console.error(`warning: module ${name} is not on the board; save it here as modules/${name}.js`);
}

async function start(link: Link, program: Program, limitMs: number): Promise<void> {
  const errors: string[] = [];
  // A thrown value that is no Error leaves no trace, and looks just like a line that the program prints.
  const couldPrintOne = program.code.includes("Uncaught");
  const sorter = new LineSorter(
    (line) => void (line.startsWith("Uncaught ") && !couldPrintOne && errors.push(line)),
    (line) => errors.push(line),
  );
  link.onLine = sorter.take;
  const notice = setTimeout(() => console.log(`waiting for ${program.name} to finish starting`), SLOW_START_MS);
  try {
    await link.restart("load", limitMs);
  } catch (error) {
    if (!(error instanceof Busy)) throw error;
    throw new BoardError(
      `the program is stored, but was still busy starting after ${limitMs / 1000} s, and was interrupted; an endless loop keeps the board from its console and timers, so use setInterval, or give a slow start longer with --wait`,
    );
  } finally {
    clearTimeout(notice);
    sorter.settle(false);
  }
  if (errors.length)
    throw new BoardError(`the program is stored, but failed on the board: ${errors[0].replace("Uncaught ", "")}`);
}

function remove(flags: FlashFlags): Promise<number> {
  return withBoard(setupFrom(flags), flags, async (link) => {
    // What was restored may never give the console back, so its start is not waited for.
    if (await removeFiles(link, console.log)) await link.ask("load()");
    else console.log("The board has no file of charlcd's.");
    return 0;
  });
}

export async function flash(file: string | undefined, flags: FlashFlags): Promise<number> {
  if (flags.remove && file) throw new InputError("give a program or --remove, not both");
  if (flags.remove) return remove(flags);
  const configured = setupFrom(flags);
  warnAbout(configured);
  const program = await programFrom(file, configured);

  return withBoard(configured, flags, async (link) => {
    const attached = await identify(link);
    const setup = program.usesLcd || program.usesKeys ? await checkWiring(link, configured, attached) : configured;
    checkProgramPins(program.name, undeclaredNames(program.code), attached);
    const { files } = await programImage(setup, program, attached.version);
    await warnAboutStorage(link, foreignRequires(program));
    // The old program's functions run from the files that are about to be replaced.
    const written = await storeFiles(link, files, {
      alone: true,
      reserve: reserveFor(program),
      progress: console.log,
      onKept: console.log,
      beforeWriting: () => link.restart("reset"),
    });
    warnIfCramped(program, await freeBytes(link));
    await start(link, program, flags.wait || START_LIMIT_MS);
    console.log(
      `${written.length} written, ${files.size - written.length} unchanged. ${program.name} is running, and will after every power-up.`,
    );
    return 0;
  });
}
