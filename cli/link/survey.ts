// Sorting the files that bear our names, and their copies, by whose they are. Nothing is changed.
import { BOOT_FILE } from "../../build/image";
import { backupNumber, originalName } from "./backups";
import { OLD_BOOT_MARK, isOldBootCode, isOurs } from "./ownership";
import { inspect, list, read } from "./storage";
import { isBlank, isSame, withoutErasedEnd } from "./stored";
import type { Link } from "./link";
import type { Stored } from "./stored";

export interface Survey {
  /** What we wrote, with whatever a power cut left of a copy. The boot code is first, so that it never runs without its modules. */
  ours: Stored[];
  theirs: Stored[];
  /** The latest whole copy of each file, by the name of the original. */
  backups: Map<string, Stored>;
  /** The text of our boot code, if it is from before seals. */
  oldBootCode?: string;
}

/** The source of a copy is erased only once the copy is whole, so an unfinished one can be held against it. */
async function isUnfinishedCopy(link: Link, copy: Stored, source?: Stored): Promise<boolean> {
  if (!copy.endsErased || source?.length !== copy.length || isSame(source, copy)) return isBlank(copy);
  return (await read(link, source)).startsWith(withoutErasedEnd(await read(link, copy)));
}

async function oldBootCodeIn(link: Link, files: Stored[]): Promise<string | undefined> {
  const boot = files.find(({ name, head }) => name === BOOT_FILE && head.startsWith(OLD_BOOT_MARK));
  const contents = boot && (await read(link, boot));
  return contents && isOldBootCode(contents) ? contents : undefined;
}

export async function survey(link: Link, concerns: (name: string) => boolean): Promise<Survey> {
  const names = new Set((await list(link)).filter((name) => concerns(originalName(name))));
  const files = await inspect(link, [...names].sort());
  const originals = files.filter(({ name }) => name === originalName(name));
  const copies = files.filter((file) => !originals.includes(file));
  const found: Survey = { ours: [], theirs: [], backups: new Map(), oldBootCode: await oldBootCodeIn(link, originals) };

  const unfinished: Stored[] = [];
  for (const copy of copies.sort((a, b) => backupNumber(a.name) - backupNumber(b.name))) {
    const original = originals.find(({ name }) => name === originalName(copy.name));
    if (await isUnfinishedCopy(link, copy, original)) unfinished.push(copy);
    else found.backups.set(originalName(copy.name), copy);
  }
  for (const file of originals) {
    const isMadeByUs =
      isOurs(file) ||
      (file.name === BOOT_FILE && found.oldBootCode !== undefined) ||
      (await isUnfinishedCopy(link, file, found.backups.get(file.name)));
    (isMadeByUs ? found.ours : found.theirs).push(file);
  }
  return { ...found, ours: [...found.ours, ...unfinished] };
}
