// Telling the files that charlcd made from a user's own, by their content.
import fs from "node:fs";
import { BOOT_FILE } from "../../build/image";
import { SEAL_OPENING, checksumOf, sealFor } from "../../build/seal";
import { RELEASED_MODULES } from "./released-modules";
import { withoutErasedEnd } from "./stored";
import type { Stored } from "./stored";

/** How the boot code of 0.1 and 0.2 begins. */
export const OLD_BOOT_MARK = "// Written by charlcd\n";
/** The lines that they wrote after it. */
const OLD_BOOT_LINES = /^(var lcd=.*;\n)?(var keys=.*;\n)?.*\n$/;
/** How the packed modules of 0.2 begin. */
const OLD_MODULE_OPENINGS = ["exports=\xb7;", "// A module of charlcd\n"];

/** Whether any version could have stored a module under this name. */
export function isModuleName(name: string): boolean {
  return /^(CharLCD(-[\w-]+)?|HD44780)$/.test(name);
}

export function isOurName(name: string): boolean {
  return name === BOOT_FILE || isModuleName(name);
}

/** A file gets its full length first, and is then filled from its start. So a power cut leaves its end erased. */
function isUnfinished({ head, endsErased }: Stored): boolean {
  const written = withoutErasedEnd(head);
  const openings = [SEAL_OPENING, OLD_BOOT_MARK, ...OLD_MODULE_OPENINGS];
  return endsErased && openings.some((opening) => written.startsWith(opening) || opening.startsWith(written));
}

/** Whether a file holds nothing but what we wrote. For boot code with no seal, see `isOldBootCode`. */
export function isOurs(file: Stored): boolean {
  return (
    file.head.startsWith(sealFor(file.checksumAfterSeal)) || RELEASED_MODULES.has(file.checksum) || isUnfinished(file)
  );
}

/** Whether it has just the lines that 0.1 and 0.2 wrote. An edit within one of them cannot be seen. */
export function isOldBootCode(contents: string): boolean {
  return contents.startsWith(OLD_BOOT_MARK) && OLD_BOOT_LINES.test(contents.slice(OLD_BOOT_MARK.length));
}

/** Saves such boot code in the working folder before it goes, and returns a line that says so. */
export function saveOldBootCode(contents: string): string {
  const file = `bootcde-${checksumOf(contents).toString(16)}.bak`;
  fs.writeFileSync(file, contents, "latin1");
  return `saved an older charlcd's boot code here as ${file}; delete that unless you had edited it`;
}
