// Finding the source of the program that is on a board, so that its errors can be shown at the user's own lines.
import { BOOT_FILE, SOURCE_NOTE } from "../../build/image";
import { compileProgram, minified } from "../../build/program";
import { checksumOf } from "../../build/seal";
import { isExpected } from "../failures";
import { literal } from "./link";
import { STORAGE } from "./storage";
import type { Locate } from "./line-sorter";
import type { Link } from "./link";

const BOOT = `${STORAGE}.read("${BOOT_FILE}")`;
const LONGEST_NOTE = 300;
/** Enough of a program to find it by. */
const HEAD_BYTES = 32;

async function sourceName(link: Link): Promise<string | undefined> {
  const end = atob(await link.ask<string>(`btoa((${BOOT}||"").slice(-${LONGEST_NOTE}))`));
  const name = SOURCE_NOTE.exec(end)?.[1];
  return name && Buffer.from(name, "latin1").toString();
}

/** How many lines of the boot code come before this code, if it is in there. */
async function linesBefore(link: Link, code: string): Promise<number | undefined> {
  const [lines, checksum] = await link.ask<[number, number]>(
    `(function(at){return [${BOOT}.substr(0,at).split("\\n").length-1,E.CRC32(${STORAGE}.read("${BOOT_FILE}",at,${code.length}))]})` +
      `(${BOOT}.indexOf(${literal(`\n${code.slice(0, HEAD_BYTES)}`)})+1)`,
  );
  return checksum >>> 0 === checksumOf(code) ? lines : undefined;
}

/** Nothing, unless the file that was flashed is here, and still builds to what the board has. */
export async function locatorFor(link: Link): Promise<Locate | undefined> {
  const name = await sourceName(link);
  if (!name) return undefined;
  const built = await compileProgram(name).then(minified, (error) => {
    if (!isExpected(error)) throw error;
  });
  const lines = built && (await linesBefore(link, built.code));
  return lines ? (line, column) => (line > lines ? built.locate(line - lines, column) : undefined) : undefined;
}
