// Putting our files into a board's Storage, and taking them off, at no cost to the user's own.
import { BOOT_FILE } from "../../build/image";
import { keepCopy, latestBackups } from "./backups";
import { BoardError } from "./errors";
import { isModuleName, isOurs } from "./ownership";
import { copy, erase, freeBytes, inspect, list, matches, roomFor, write } from "./storage";
import type { Link } from "./link";
import type { Stored } from "./storage";

export interface StoreOptions {
  /** Our other modules. Any module of ours that is not one of these or of the files would not fit with them, and goes. */
  others?: Map<string, string>;
  /** Runs once there is known to be room, and before anything is changed. It is told whether files will be erased. */
  beforeWriting?: (erasing: boolean) => Promise<void>;
  progress?: (line: string) => void;
  /** Hears of each file of the user's that was moved aside. */
  onKept?: (line: string) => void;
}

/** Boot code is erased before the modules, so that no power cut boots a mixture. */
function bootFirst(names: string[]): string[] {
  return names.toSorted((a, b) => Number(b === BOOT_FILE) - Number(a === BOOT_FILE));
}

async function checkRoom(link: Link, coming: { length: number }[], going: Stored[]): Promise<void> {
  const needed = roomFor(coming);
  const room = (await freeBytes(link)) + roomFor(going);
  if (needed > room) {
    throw new BoardError(
      `Storage is full: ${needed} bytes are needed and ${room} are free; erase files that you do not need (see require("Storage").list())`,
    );
  }
}

/** Writes those of the files that differ, in their order, and returns their names. */
export async function storeFiles(
  link: Link,
  files: Map<string, string>,
  { others, beforeWriting, progress, onKept = console.error }: StoreOptions = {},
): Promise<string[]> {
  const names = (await list(link)).filter((name) => files.has(name) || (others && isModuleName(name)));
  const onBoard = await inspect(link, bootFirst(names));
  const outdated = onBoard.filter(
    (stored) => !matches(stored, files.get(stored.name) ?? others?.get(stored.name) ?? ""),
  );
  const ours = outdated.filter(isOurs);
  const foreign = outdated.filter((stored) => files.has(stored.name) && !isOurs(stored));
  const changed = [...files].filter(([name]) => !names.includes(name) || outdated.some((each) => each.name === name));

  // A file of the user's is there twice while it is copied.
  await checkRoom(
    link,
    changed.map(([, contents]) => contents),
    ours,
  );
  for (const stored of foreign) await checkRoom(link, [stored], ours);

  await beforeWriting?.(ours.length + foreign.length > 0);
  for (const { name } of ours) await erase(link, name);
  for (const stored of foreign) {
    onKept(`kept the board's own ${stored.name} as ${await keepCopy(link, stored)}`);
    await erase(link, stored.name);
  }
  for (const [index, [name, contents]] of changed.entries()) {
    await write(link, name, contents);
    progress?.(`[${index + 1}/${changed.length}] ${name}: ${contents.length} bytes written and verified`);
  }
  return changed.map(([name]) => name);
}

/** Erases our files, and puts back those that they displaced. Returns whether there were any. */
export async function removeFiles(link: Link, progress: (line: string) => void): Promise<boolean> {
  const isTaken = (name: string): boolean => name === BOOT_FILE || isModuleName(name);
  const names = await list(link);
  const onBoard = await inspect(link, bootFirst(names.filter(isTaken)));
  const ours = onBoard.filter(isOurs);
  if (!ours.length) return false;
  const displaced = new Map(
    [...latestBackups(names)].filter(
      ([name]) => isTaken(name) && !onBoard.some((stored) => stored.name === name && !isOurs(stored)),
    ),
  );
  // One file stays to the end, so that a removal that was cut short can be run again.
  const last = ours.findLast(({ name }) => name !== BOOT_FILE && !displaced.has(name));
  const first = ours.filter((stored) => stored !== last);
  const backups = await inspect(link, [...displaced.values()]);
  for (const backup of backups) await checkRoom(link, [backup], first);

  await link.restart("reset");
  for (const { name } of first) await erase(link, name);
  for (const [name, backupName] of displaced) {
    await copy(
      link,
      backups.find((backup) => backup.name === backupName)!,
      name,
    );
    await erase(link, backupName);
    progress(`restored ${name} from ${backupName}`);
  }
  if (last) await erase(link, last.name);
  progress(`erased ${ours.length} files of charlcd's`);
  return true;
}
