// Putting a built program on the attached board, and starting it.
import { undeclaredNames } from "../build/check";
import { foreignRequires, programImage } from "../build/image";
import { shrinkingAdvice } from "../build/room";
import { BOARDS } from "../config/boards";
import { checkProgramPins, checkWiring, identify } from "./link/check-board";
import { BoardError, StorageFull } from "./link/errors";
import { start } from "./link/start";
import { freeBytes, list } from "./link/storage";
import { storeFiles } from "./link/store";
import { reserveFor, warnIfCramped } from "./own-room";
import type { Link } from "./link/link";
import type { StartOptions } from "./link/start";
import type { Image } from "../build/image";
import type { Program } from "../build/program";
import type { Setup } from "../config/setup";

/** Espruino runs these at power-up too. */
const OTHER_BOOT_FILES = /^\.(boot[0-3]|bootrst|bootPowerOn|varimg)$/;

export interface Installed {
  setup: Setup;
  program: Program;
  image: Image;
  /** How many of its files were not there already. */
  written: number;
  /** Of the board's Espruino. */
  version: number;
  /** The bytes of Storage that are left. */
  free: number;
}

async function warnAboutStorage(link: Link, required: string[]): Promise<void> {
  const names = await list(link);
  for (const name of names.filter((each) => OTHER_BOOT_FILES.test(each)))
    console.error(`warning: the board's ${name} also runs at power-up, and is left as it is`);
  for (const name of required.filter((each) => !names.includes(each)))
    console.error(`warning: module ${name} is not on the board; save it here as modules/${name}.js`);
}

export async function storeProgram(link: Link, configured: Setup, program: Program): Promise<Installed> {
  const attached = await identify(link);
  const setup =
    program.usesLcd || program.usesKeys
      ? await checkWiring(link, configured, attached)
      : { ...configured, board: attached.name ?? configured.board };
  checkProgramPins(program.name, undeclaredNames(program.code), attached);
  const image = programImage(setup, program, attached.version);
  await warnAboutStorage(link, foreignRequires(program));
  const written = await storeFiles(link, image.files, {
    alone: true,
    reserve: reserveFor(program),
    progress: console.log,
    onKept: console.log,
    // The old program's functions run from the files that are about to be replaced.
    beforeWriting: () => link.restart("reset"),
  }).catch((error: unknown) => {
    if (!(error instanceof StorageFull)) throw error;
    const advice = shrinkingAdvice(setup, program, image, error.room - reserveFor(program));
    throw new BoardError(`${error.message}. Or make ${program.name} smaller: ${advice}`);
  });
  const free = await freeBytes(link);
  warnIfCramped(program, free);
  return { setup, program, image, written: written.length, version: attached.version, free };
}

export async function startProgram(
  link: Link,
  { setup, program, image, written }: Installed,
  options: StartOptions,
): Promise<void> {
  await start(link, program, { ...options, flashed: image, lateUsb: BOARDS[setup.board].quirks.lateUsb });
  console.log(
    `${written} written, ${image.files.size - written} unchanged. ${program.name} is running, and will after every power-up.`,
  );
}
