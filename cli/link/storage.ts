// A board's Storage, from the far end of its console.
import { crc32 } from "node:zlib";
import { BoardError } from "./errors";
import { espruinoTools } from "./espruino-tools";
import type { Link } from "./link";

const STORAGE = 'require("Storage")';
const HEADER_BYTES = 32;
/** Enough of a file to tell whether we wrote it. */
const HEAD_BYTES = 32;
const COPY_CHUNK = 256;
/** A write can set off a compaction, which erases page after page. */
const WRITE_LIMIT_MS = 30_000;

export interface Stored {
  name: string;
  length: number;
  checksum: number;
  head: string;
}

export function matches(stored: Stored | undefined, contents: string): boolean {
  return stored?.length === contents.length && stored.checksum === crc32(Buffer.from(contents, "latin1"));
}

export function isSame(one: Stored | undefined, other: Stored): boolean {
  return one?.length === other.length && one.checksum === other.checksum;
}

/** The room that files of these lengths take. */
export function roomFor(files: { length: number }[]): number {
  return files.reduce((sum, { length }) => sum + HEADER_BYTES + Math.ceil(length / 4) * 4, 0);
}

/** A name can hold any byte, and old firmware writes some of those as JSON does not allow. */
export async function list(link: Link): Promise<string[]> {
  return (await link.ask<string[]>(`${STORAGE}.list().map(function(name){return btoa(name)})`)).map(atob);
}

/** Those of the files that exist. Each question costs a round trip, so this asks about many at once. */
export async function inspect(link: Link, names: string[]): Promise<Stored[]> {
  const describe = `function(f){f=${STORAGE}.read(f);return f?[f.length,E.CRC32(f),btoa(f.substr(0,${HEAD_BYTES}))]:0}`;
  const found = await link.ask<([number, number, string] | 0)[]>(`${JSON.stringify(names)}.map(${describe})`);
  return found.flatMap((file, index) =>
    file ? { name: names[index], length: file[0], checksum: file[1] >>> 0, head: atob(file[2]) } : [],
  );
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
  if (!matches((await inspect(link, [name]))[0], contents))
    throw new BoardError(`${name} did not read back as it was written; check the cable, and flash again`);
}

/**
 * `Storage.read` points into flash, and a write can compact the files away from under it. So each piece is read
 * anew, and passes through RAM. It is one line, so that a pulled cable leaves no half of a copy.
 */
export async function copy(link: Link, original: Stored, name: string): Promise<void> {
  const piece = `atob(btoa(s.read(${JSON.stringify(original.name)},at,${COPY_CHUNK})))`;
  const loop = `for(var at=0;at<size;at+=${COPY_CHUNK})s.write(${JSON.stringify(name)},${piece},at,size)`;
  await link.ask(`(function(s,size){try{${loop}}catch(e){}})(${STORAGE},${original.length})`, WRITE_LIMIT_MS);
  if (isSame((await inspect(link, [name]))[0], original)) return;
  await erase(link, name);
  throw new BoardError(
    `could not copy ${original.name} to ${name}, so it was left as it is; free some Storage, and try again`,
  );
}
