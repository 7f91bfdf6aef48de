import { storedBytes } from "../../build/image";
import { InputError } from "../../config/errors";
import { startProgram, storeProgram } from "../install";
import { withBoard } from "../link/connect";
import { removeFiles } from "../link/store";
import { programFrom, setupFrom, warnAbout } from "../project";
import { drawSizes } from "../render/sizes";
import { Watch } from "../watch";
import type { PortFlags } from "../link/connect";
import type { SetupFlags } from "../project";

export interface FlashFlags extends SetupFlags, PortFlags {
  remove?: boolean;
  watch?: boolean;
  /** How long the program may take to start, in milliseconds. */
  wait?: number;
}

function remove(flags: FlashFlags): Promise<number> {
  return withBoard(setupFrom(flags), { ...flags, replacing: true }, async (link) => {
    // What was restored may never give the console back, so its start is not waited for.
    if (await removeFiles(link, console.log)) await link.ask("load()");
    else console.log("The board has no file of charlcd's.");
    return 0;
  });
}

export async function flash(file: string | undefined, flags: FlashFlags): Promise<number> {
  if (flags.remove && (file || flags.watch))
    throw new InputError(`give ${file ? "a program" : "--watch"} or --remove, not both`);
  if (flags.remove) return remove(flags);
  if (flags.watch) return new Watch(file, flags).run();
  const setup = setupFrom(flags);
  warnAbout(setup);
  const program = await programFrom(file, setup);
  return withBoard(setup, { ...flags, replacing: true }, async (link) => {
    const installed = await storeProgram(link, setup, program);
    const { image, version, free, written } = installed;
    if (written) console.log(drawSizes(image, version, storedBytes(image.files) + free));
    await startProgram(link, installed, flags);
    return 0;
  });
}
