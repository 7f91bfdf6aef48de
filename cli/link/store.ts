// Putting files into a board's Storage.
import { crc32 } from "node:zlib";
import { BOOT_FILE, isOurs } from "../../build/image";
import { BoardError } from "./errors";
import { espruinoTools } from "./espruino-tools";
import type { Link } from "./link";

const STORAGE = 'require("Storage")';
const HEADER_BYTES = 32;
/** The most that a file's length is rounded up by. */
const ROUNDING = 4;
/** Enough of a file to tell whether we wrote it. */
const HEAD_BYTES = 64;

interface Stored {
  length: number;
  checksum: number;
  head: string;
}

export interface StoreOptions {
  /** Our other modules. One that is on the board and out of date is erased, since it would not fit with the rest. */
  others?: Map<string, string>;
  /** Runs once there is known to be room, and before anything is changed. */
  beforeWriting?: () => Promise<void>;
  progress: (line: string) => void;
}

/** Each question costs a round trip, so this asks about many files at once. */
async function inspectAll(link: Link, names: string[]): Promise<(Stored | undefined)[]> {
  const describe = `function(f){f=${STORAGE}.read(f);return f?[f.length,E.CRC32(f),btoa(f.substr(0,${HEAD_BYTES}))]:0}`;
  const found = await link.ask<([number, number, string] | 0)[]>(`${JSON.stringify(names)}.map(${describe})`);
  return found.map((file) => (file ? { length: file[0], checksum: file[1] >>> 0, head: atob(file[2]) } : undefined));
}

async function inspect(link: Link, name: string): Promise<Stored | undefined> {
  return (await inspectAll(link, [name]))[0];
}

function matches(stored: Stored | undefined, contents: string): boolean {
  return stored?.length === contents.length && stored.checksum === crc32(Buffer.from(contents, "latin1"));
}

/** Copies a file to the first free name, unless an earlier, interrupted flash has done so. */
async function keepCopy(link: Link, name: string, original: Stored): Promise<string> {
  for (let number = 1; ; number++) {
    const copy = `${name === BOOT_FILE ? "bootcde" : name}.bak${number > 1 ? number : ""}`;
    const isWhole = (stored?: Stored): boolean =>
      stored?.length === original.length && stored.checksum === original.checksum;
    const existing = await inspect(link, copy);
    if (existing && !isWhole(existing)) continue;
    if (!existing) await link.ask(`${STORAGE}.write(${JSON.stringify(copy)},${STORAGE}.read(${JSON.stringify(name)}))`);
    if (isWhole(await inspect(link, copy))) return copy;
    throw new BoardError(`could not keep a copy of ${name}, so it was left as it is; free some Storage, and try again`);
  }
}

async function write(link: Link, name: string, contents: string): Promise<void> {
  for (const statement of espruinoTools().getUploadFileCode(name, contents).split("\n")) await link.ask(statement);
  if (!matches(await inspect(link, name), contents))
    throw new BoardError(`${name} did not read back as it was written; check the cable, and flash again`);
}

/** Writes those of the files that differ, in their order, and returns their names. */
export async function storeFiles(
  link: Link,
  files: Map<string, string>,
  { others = new Map(), beforeWriting, progress }: StoreOptions,
): Promise<string[]> {
  const outdated = new Map<string, Stored>();
  const changed: string[] = [];
  const all = [...others, ...files];
  const onBoard = await inspectAll(
    link,
    all.map(([name]) => name),
  );
  for (const [index, [name, contents]] of all.entries()) {
    const stored = onBoard[index];
    if (matches(stored, contents)) continue;
    if (files.has(name)) changed.push(name);
    if (stored && (files.has(name) || isOurs(name, stored.head))) outdated.set(name, stored);
  }
  const foreign = [...outdated].filter(([name, { head }]) => !isOurs(name, head));

  const total = (sized: { length: number }[], extra: number): number =>
    sized.reduce((sum, { length }) => sum + length + extra, 0);
  const needed = total(
    [...changed.map((name) => files.get(name)!), ...foreign.map(([, stored]) => stored)],
    HEADER_BYTES + ROUNDING,
  );
  const free = await link.ask<number>(
    `(function(s){return s.getFree()+(s.getStats?s.getStats().trashBytes:0)})(${STORAGE})`,
  );
  const room = free + total([...outdated.values()], HEADER_BYTES);
  if (needed > room) {
    throw new BoardError(
      `Storage is full: ${needed} bytes are needed and ${room} are free; erase files that you do not need (see require("Storage").list())`,
    );
  }

  await beforeWriting?.();
  const erase = (name: string): Promise<void> => link.ask(`${STORAGE}.erase(${JSON.stringify(name)})`);
  // What is ours goes first, the boot code with it: it makes room, and no power cut then boots a mixture.
  for (const [name, { head }] of outdated) if (isOurs(name, head)) await erase(name);
  for (const [name, stored] of foreign) {
    progress(`kept the board's own ${name} as ${await keepCopy(link, name, stored)}`);
    await erase(name);
  }
  for (const [index, name] of changed.entries()) {
    await write(link, name, files.get(name)!);
    progress(`[${index + 1}/${changed.length}] ${name}: ${files.get(name)!.length} bytes written and verified`);
  }
  return changed;
}
