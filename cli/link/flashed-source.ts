// Finding the source of the program that is on a board, so that its errors can be shown at the user's own lines.
import { BOOT_FILE, SOURCE_NOTE, movedDown, programImage } from "../../build/image";
import { compileProgram, minified, packed } from "../../build/program";
import { checksumOf } from "../../build/seal";
import { isExpected } from "../failures";
import { STORAGE } from "./storage";
import type { Flashed } from "./line-sorter";
import type { Link } from "./link";
import type { Setup } from "../../config/setup";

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
      `(${BOOT}.indexOf(atob("${btoa(`\n${code.slice(0, HEAD_BYTES)}`)}"))+1)`,
  );
  return checksum >>> 0 === checksumOf(code) ? lines : undefined;
}

/** Nothing, unless the file that was flashed is here, and still builds to what the board has. */
export async function flashedProgram(link: Link, setup: Setup): Promise<Flashed | undefined> {
  const name = await sourceName(link);
  if (!name) return undefined;
  try {
    const program = await compileProgram(name);
    const plain = minified(program);
    for (const built of [plain, packed(plain)]) {
      const lines = await linesBefore(link, built.code);
      if (lines) return { ...movedDown(built, lines), needs: programImage(setup, program).needs };
    }
    return undefined;
  } catch (error) {
    if (!isExpected(error)) throw error;
    return undefined;
  }
}
