// What goes into a board's Storage for a setup and a program.
import { BOARDS } from "../config/boards";
import { hasPlate, keysCode } from "../config/keys-code";
import { MAIN, isOurModule } from "./driver/library";
import { linkDriver } from "./driver/link";
import { BUILT_IN_LIBRARIES } from "./espruino-globals";
import { roomFor } from "./file-room";
import { usbGuard } from "./late-usb";
import { needsOf } from "./needs/needs";
import { openCode } from "./open-code";
import { pastPrelude } from "./places";
import { minified, packed, seenThrough } from "./program";
import { sealed } from "./seal";
import { stubFor } from "./stubs";
import { pretokenise } from "./tokens";
import type { Needs } from "./driver/select";
import type { Minified, Program } from "./program";
import type { Setup } from "../config/setup";

/** Espruino runs this file at power-up, and on `load()`. */
export const BOOT_FILE = ".bootcde";

/** The last line of our boot code names its source, for `repl`. */
export const SOURCE_NOTE = /\n\/\/(.+)$/;
const sourceNote = ({ name }: Program): string =>
  `//${Buffer.from(name.replace(/\p{C}|[\u2028\u2029]/gu, "?")).toString("latin1")}`;

/** The firmware that an image is packed for unless the board says otherwise: 2v29. */
export const NEWEST_VERSION = 229;

/** `locate` and `asWritten` take a place in the boot file. */
export interface Image extends Omit<Minified, "code"> {
  /** By Storage name, with the boot code last. */
  files: Map<string, string>;
  needs: Needs;
  /** It has only the methods that the program names, though the config did not ask for that. */
  squeezed?: boolean;
}

export const storedBytes = (files: Map<string, string>): number => roomFor([...files.values()]);

/** The room that a program's own files have before methods that it never names have any. */
const ELBOW_ROOM = 4096;

export const packedDriver = (needs: Needs, version = NEWEST_VERSION): string =>
  sealed(pretokenise(linkDriver(needs), version));

/** The driver, and a file for each other module. */
export function driverFiles(needs: Needs, version?: number): Map<string, string> {
  const modules = Object.keys(needs.exports);
  const stubs = modules.filter((name) => name !== MAIN).map((name): [string, string] => [name, sealed(stubFor(name))]);
  return new Map(modules.length ? [[MAIN, packedDriver(needs, version)], ...stubs] : []);
}

/** The modules that a program requires and that are neither ours nor Espruino's. */
export function foreignRequires(program: Program): string[] {
  return program.requires.filter((name) => !isOurModule(name) && !BUILT_IN_LIBRARIES.has(name));
}

/** The same for places in a file that has so many lines before the program. */
export function movedDown(built: Minified, lines: number): Omit<Minified, "code"> {
  return seenThrough(built, pastPrelude("\n".repeat(lines)));
}

export function programImage(setup: Setup, program: Program, version?: number): Image {
  const input = program.usesKeys ? keysCode(setup) : undefined;
  const usesLcd = program.usesLcd || (input && hasPlate(setup));
  const keys = input ? `var keys=${input};\n` : "";
  const code = `${usesLcd ? `require("${MAIN}").open;` : ""}${keys}${program.code}`;

  const [before, after] = usbGuard(setup.board);
  const opening = `${before}${usesLcd ? `var lcd=${openCode(setup)};\n` : ""}${keys}`;
  const linesBefore = sealed(opening).split("\n").length - 1;
  function imageOf(needs: Needs, built: Minified): Image {
    const boot = sealed(`${opening}${built.code}\n${after}${sourceNote(program)}`);
    return { files: driverFiles(needs, version).set(BOOT_FILE, boot), needs, ...movedDown(built, linesBefore) };
  }

  const plain = minified(program);
  const image = imageOf(needsOf(setup, code, program.requires), setup.lean ? packed(plain) : plain);
  const freeWith = ({ files }: Image): number => BOARDS[setup.board].storageBytes - storedBytes(files);
  if (setup.lean !== undefined || freeWith(image) >= ELBOW_ROOM) return image;
  const { methods, parts } = needsOf({ ...setup, lean: true }, code, program.requires);
  const squeezed = imageOf({ ...image.needs, methods, parts }, packed(plain));
  // Where that is not enough either, the user is told of `lean`.
  return freeWith(squeezed) >= ELBOW_ROOM / 2 ? { ...squeezed, squeezed: true } : image;
}
