// Putting our files into a board's Storage, and taking them off, at no cost to the user's own.
// A file of the user's is erased only once its copy has been read back, so either can be cut short and run again.
import { roomFor } from "../../build/file-room";
import { nextBackupName } from "./backups";
import { finishRescue, makeRoom } from "./compaction";
import { BoardError, StorageFull } from "./errors";
import { isOurName, saveOldBootCode } from "./ownership";
import { copy, erase, freeBytes, write } from "./storage";
import { asStored, isSame } from "./stored";
import { survey } from "./survey";
import type { Link } from "./link";
import type { Stored } from "./stored";
import type { Survey } from "./survey";

type Report = (line: string) => void;

export interface StoreOptions {
  /** The files are all that the board is to have of ours, so any other goes. */
  alone?: boolean;
  /** The bytes that must stay free. */
  reserve?: number;
  /** Runs once there is known to be room, and before anything is changed. It is told whether files will be erased. */
  beforeWriting?: (erasing: boolean) => Promise<void>;
  progress?: Report;
  /** Hears of each file of the user's that was moved aside. */
  onKept?: Report;
}

/** A file is there twice while it is copied. */
function checkRoomToCopy(files: Stored[], room: number): void {
  const tooLarge = files.find((file) => roomFor([file]) > room);
  if (tooLarge) {
    throw new BoardError(
      `Storage is full: copying ${tooLarge.name} takes ${roomFor([tooLarge])} bytes, and ${room} are free; erase files that you do not need (see require("Storage").list())`,
    );
  }
}

async function eraseOurs(link: Link, files: Stored[], { oldBootCode }: Survey, report: Report): Promise<void> {
  if (oldBootCode) report(saveOldBootCode(oldBootCode));
  for (const { name } of files) await erase(link, name);
}

async function copyWithRoom(link: Link, file: Stored, name: string): Promise<void> {
  await makeRoom(link, roomFor([file]));
  await copy(link, file, name);
}

/** Returns the name of the copy. */
async function moveAside(link: Link, file: Stored, latest?: Stored): Promise<string> {
  const name = latest && isSame(latest, file) ? latest.name : nextBackupName(file.name, latest?.name);
  if (name !== latest?.name) await copyWithRoom(link, file, name);
  await erase(link, file.name);
  return name;
}

/** Writes those of the files that differ, in their order, and returns their names. */
export async function storeFiles(
  link: Link,
  files: Map<string, string>,
  { alone, reserve = 0, beforeWriting, progress, onKept = console.error }: StoreOptions = {},
): Promise<string[]> {
  await finishRescue(link, onKept);
  const found = await survey(link, (name) => files.has(name) || (!!alone && isOurName(name)));
  const current = found.ours.filter((file) => isSame(asStored(file.name, files.get(file.name) ?? ""), file));
  const going = found.ours.filter((file) => !current.includes(file));
  const displaced = found.theirs.filter(({ name }) => files.has(name));
  const coming = [...files].filter(([name]) => !current.some((file) => file.name === name));

  const room = (await freeBytes(link)) + roomFor(going);
  const needed = roomFor(coming.map(([, contents]) => contents)) + reserve;
  if (needed > room) throw new StorageFull(needed + roomFor(current), room + roomFor(current));
  checkRoomToCopy(displaced, room);

  await beforeWriting?.(going.length + displaced.length > 0);
  await eraseOurs(link, going, found, onKept);
  for (const file of displaced)
    onKept(`kept the board's own ${file.name} as ${await moveAside(link, file, found.backups.get(file.name))}`);
  await makeRoom(link, needed);
  for (const [index, [name, contents]] of coming.entries()) {
    await write(link, name, contents);
    progress?.(`[${index + 1}/${coming.length}] ${name}: ${contents.length} bytes written and verified`);
  }
  return coming.map(([name]) => name);
}

/** Erases our files, and puts back those that they displaced. Returns whether there was anything to do. */
export async function removeFiles(link: Link, report: Report): Promise<boolean> {
  await finishRescue(link, report);
  const found = await survey(link, isOurName);
  const inPlace = (name: string): Stored | undefined => found.theirs.find((file) => file.name === name);
  // A file that the user has written since stays. The boot code comes back last, after the modules that it may need.
  const returning = [...found.backups]
    .filter(([name, backup]) => !inPlace(name) || isSame(inPlace(name), backup))
    .sort(([a], [b]) => (a < b ? 1 : -1));
  if (!found.ours.length && !returning.length) return false;
  checkRoomToCopy(
    returning.filter(([name]) => !inPlace(name)).map(([, backup]) => backup),
    (await freeBytes(link)) + roomFor(found.ours),
  );

  await link.restart("reset");
  await eraseOurs(link, found.ours, found, report);
  report(`erased ${found.ours.length} files of charlcd's`);
  for (const [name, backup] of returning) {
    if (!inPlace(name)) await copyWithRoom(link, backup, name);
    await erase(link, backup.name);
    report(`restored ${name} from ${backup.name}`);
  }
  return true;
}
