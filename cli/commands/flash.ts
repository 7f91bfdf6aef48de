import { foreignRequires, programImage } from "../../build/image";
import { lineSorter } from "../evaluate";
import { checkPins, withBoard } from "../link/connect";
import { BoardError } from "../link/errors";
import { storeFiles } from "../link/store";
import { programFrom, setupFrom, warnAbout } from "../project";
import type { PortFlags } from "../link/connect";
import type { Link } from "../link/link";
import type { SetupFlags } from "../project";

/** Espruino runs these at power-up too. */
const OTHER_BOOT_FILES = /^\.(boot[0-3]|bootrst|varimg)$/;

async function warnAboutStorage(link: Link, required: string[]): Promise<void> {
  const names = await link.ask<string[]>('require("Storage").list()');
  for (const name of names.filter((each) => OTHER_BOOT_FILES.test(each)))
    console.error(`warning: the board's ${name} also runs at power-up, and is left as it is`);
  for (const name of required.filter((each) => !names.includes(each)))
    console.error(`warning: module ${name} is not on the board; save it here as modules/${name}.js`);
}

async function start(link: Link): Promise<void> {
  const errors: string[] = [];
  link.onLine = lineSorter(
    () => undefined,
    (line) => errors.push(line),
  );
  await link.restart("load");
  if (errors.length)
    throw new BoardError(`the program is stored, but failed on the board: ${errors[0].replace("Uncaught ", "")}`);
}

export async function flash(file: string | undefined, flags: SetupFlags & PortFlags): Promise<number> {
  const setup = setupFrom(flags);
  warnAbout(setup);
  const program = await programFrom(file, setup);
  const { files, others } = await programImage(setup, program);

  return withBoard(setup, flags, async (link) => {
    if (program.usesLcd) await checkPins(link, setup);
    await warnAboutStorage(link, foreignRequires(program));
    // The old program's functions run from the files that are about to be replaced.
    const written = await storeFiles(link, files, {
      others,
      progress: console.log,
      beforeWriting: () => link.restart("reset"),
    });
    await start(link);
    console.log(
      `${written.length} written, ${files.size - written.length} unchanged. ${program.name} is running, and will after every power-up.`,
    );
    return 0;
  });
}
