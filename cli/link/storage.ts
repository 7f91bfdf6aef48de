// A board's Storage, from the far end of its console.
import { SEAL_BYTES } from "../../build/seal";
import { BoardError } from "./errors";
import { espruinoTools } from "./espruino-tools";
import { HEAD_BYTES, asStored, isSame } from "./stored";
import type { Link } from "./link";
import type { Stored } from "./stored";

export const STORAGE = 'require("Storage")';
const PIECE_BYTES = 256;
/** A write can set off a compaction, which erases page after page. */
export const WRITE_LIMIT_MS = 30_000;

/** A name can hold any byte, and old firmware writes some of those as JSON does not allow. */
export async function list(link: Link, filter: { sf?: boolean } = {}): Promise<string[]> {
  return (
    await link.ask<string[]>(
      `${STORAGE}.list(undefined,${JSON.stringify(filter)}).map(function(name){return btoa(name)})`,
    )
  ).map(atob);
}

/** Those of the files that exist. Each question costs a round trip, so this asks about many at once. */
export async function inspect(link: Link, names: string[]): Promise<Stored[]> {
  const facts = `[f.length,E.CRC32(f),E.CRC32(s.read(n,${SEAL_BYTES})||""),btoa(f.substr(0,${HEAD_BYTES})),f.charCodeAt(f.length-1)==255]`;
  const found = await link.ask<([number, number, number, string, boolean] | 0)[]>(
    `${JSON.stringify(names)}.map(function(n){var s=${STORAGE},f=s.read(n);return f?${facts}:0})`,
  );
  return found.flatMap((file, index) => {
    if (!file) return [];
    const [length, whole, afterSeal, head, endsErased] = file;
    return {
      name: names[index],
      length,
      checksum: whole >>> 0,
      checksumAfterSeal: afterSeal >>> 0,
      head: atob(head),
      endsErased,
    };
  });
}

export async function read(link: Link, file: Stored): Promise<string> {
  let contents = "";
  for (let at = 0; at < file.length; at += PIECE_BYTES)
    contents += atob(await link.ask(`btoa(${STORAGE}.read(${JSON.stringify(file.name)},${at},${PIECE_BYTES}))`));
  if (!isSame(asStored(file.name, contents), file))
    throw new BoardError(`${file.name} changed as it was read; check the cable, and try again`);
  return contents;
}

/** With what a compaction would free. */
export function freeBytes(link: Link): Promise<number> {
  return link.ask<number>(`${STORAGE}.getFree()+${STORAGE}.getStats().trashBytes`);
}

export async function erase(link: Link, name: string): Promise<void> {
  await link.ask(`${STORAGE}.erase(${JSON.stringify(name)})`, WRITE_LIMIT_MS);
}

export async function write(link: Link, name: string, contents: string): Promise<void> {
  for (const statement of espruinoTools().getUploadFileCode(name, contents).split("\n"))
    await link.ask(statement, WRITE_LIMIT_MS);
  if (!isSame((await inspect(link, [name]))[0], asStored(name, contents)))
    throw new BoardError(`${name} did not read back as it was written; check the cable, and flash again`);
}

/**
 * `Storage.read` points into flash, and a write can compact the files away from under it. So each piece is read
 * anew, and passes through RAM. It is one line, so that a pulled cable leaves no half of a copy.
 */
export async function copy(link: Link, original: Stored, name: string): Promise<void> {
  const piece = `atob(btoa(s.read(${JSON.stringify(original.name)},at,${PIECE_BYTES})))`;
  const loop = `for(var at=0;at<size;at+=${PIECE_BYTES})s.write(${JSON.stringify(name)},${piece},at,size)`;
  await link.ask(`(function(s,size){try{${loop}}catch(e){}})(${STORAGE},${original.length})`, WRITE_LIMIT_MS);
  if (isSame((await inspect(link, [name]))[0], original)) return;
  await erase(link, name);
  throw new BoardError(
    `could not copy ${original.name} to ${name}, so it was left as it is; free some Storage, and try again`,
  );
}
