// Espruino compacts Storage through RAM, so a power cut just then can cost every file on the board.
// For that long we keep them all in the working folder, and the next command puts them back.
import fs from "node:fs";
import { literal } from "./link";
import { STORAGE, WRITE_LIMIT_MS, inspect, list, read, write } from "./storage";
import { withoutErasedEnd } from "./stored";
import type { Link } from "./link";

const LOG_PIECE_BYTES = 256;

interface Saved {
  name: string;
  /** A StorageFile, which the board keeps in chunks whose names end in the bytes 1, 2, 3 and so on. */
  isLog: boolean;
  contents: string;
}

async function rescueFile(link: Link): Promise<string> {
  return `charlcd-rescue-${(await link.ask<string>("getSerial()")).replace(/[^\w-]/g, "")}.json`;
}

async function readNamed(link: Link, name: string): Promise<string> {
  const [file] = await inspect(link, [name]);
  return file ? read(link, file) : "";
}

async function contentsOf(link: Link, name: string, isLog: boolean): Promise<string> {
  if (!isLog) return readNamed(link, name);
  const chunks: string[] = [];
  while (chunks.at(-1) !== "") chunks.push(await readNamed(link, name + String.fromCharCode(chunks.length + 1)));
  return withoutErasedEnd(chunks.join(""));
}

async function writeLog(link: Link, name: string, contents: string): Promise<void> {
  for (let at = 0; at < contents.length; at += LOG_PIECE_BYTES) {
    const piece = literal(contents.slice(at, at + LOG_PIECE_BYTES));
    await link.ask(`${STORAGE}.open(${literal(name)},"${at ? "a" : "w"}").write(${piece})`, WRITE_LIMIT_MS);
  }
}

async function readAll(link: Link): Promise<Saved[]> {
  const files: Saved[] = [];
  for (const isLog of [false, true])
    for (const name of new Set(await list(link, { sf: isLog })))
      files.push({ name, isLog, contents: await contentsOf(link, name, isLog) });
  return files.filter(({ contents }) => contents);
}

async function withFilesSaved(link: Link, files: Saved[], risk: () => Promise<unknown>): Promise<void> {
  const file = await rescueFile(link);
  fs.writeFileSync(file, JSON.stringify(files), { mode: 0o600, flush: true });
  await risk().catch((error: Error) => {
    error.message += `. The board's files are saved here in ${file}, and the next flash from this folder puts them back`;
    throw error;
  });
  fs.rmSync(file);
}

/** Compacts unless so many bytes are free, so that the writes to come do not. */
export async function makeRoom(link: Link, bytes: number): Promise<void> {
  if ((await link.ask<number>(`${STORAGE}.getFree()`)) >= bytes) return;
  await withFilesSaved(link, await readAll(link), () => link.ask(`${STORAGE}.compact()`, WRITE_LIMIT_MS));
}

/** After half a compaction, what passes for free space may not be erased. So Storage is written anew. */
export async function finishRescue(link: Link, report: (line: string) => void): Promise<void> {
  const file = await rescueFile(link);
  if (!fs.existsSync(file)) return;
  const files = JSON.parse(fs.readFileSync(file, "utf8")) as Saved[];
  await link.restart("reset");
  for (const found of await readAll(link)) {
    const saved = files.find(({ name, isLog }) => name === found.name && isLog === found.isLog);
    if (!saved) files.push(found);
    else if (!saved.contents.startsWith(withoutErasedEnd(found.contents))) {
      const aside = `replaced-${encodeURIComponent(found.name)}`;
      fs.writeFileSync(aside, found.contents, "latin1");
      report(`${found.name} was damaged, or has been written since; what the board had is here as ${aside}`);
    }
  }
  await withFilesSaved(link, files, async () => {
    await link.ask(`${STORAGE}.eraseAll()`, WRITE_LIMIT_MS);
    for (const { name, isLog, contents } of files) await (isLog ? writeLog : write)(link, name, contents);
  });
  report(`put back ${files.length} files after a power cut in a compaction`);
}
