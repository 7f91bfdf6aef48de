// Compiles a user's program and its imports into one ES5 script.
import fs from "node:fs";
import path from "node:path";
import { InputError } from "../config/errors";
import { boardModules, moduleFolders } from "./board-modules";
import { undeclaredNames } from "./check";
import { shortPath } from "./errors";
import { ESPRUINO_GLOBALS } from "./espruino-globals";
import { minifyTraced } from "./minify";
import { lower } from "./pipeline";
import { throughRewrite, unminified } from "./places";
import { packProgram } from "./tokens";
import type { Lowered } from "./pipeline";
import type { Place } from "./lines";
import type { Trace } from "./places";

export interface Program extends Lowered {
  name: string;
  /** It counts on the global `lcd`, rather than connecting by itself. */
  usesLcd: boolean;
  /** It mentions the global `keys`, and declares none of its own. */
  usesKeys: boolean;
}

/** Boards have globals of their own, so only those that belong to Node or a browser are refused. */
function isMissing(name: string): boolean {
  return (
    !ESPRUINO_GLOBALS.has(name) &&
    name !== "crypto" &&
    (Object.hasOwn(globalThis, name) || ["window", "document"].includes(name))
  );
}

/** The modules that have `standIns` are not bundled, even if the project has them. */
export async function compileProgram(file: string, standIns: string[] = []): Promise<Program> {
  const entry = path.resolve(file);
  if (!fs.statSync(entry, { throwIfNoEntry: false })?.isFile()) throw new InputError(`${file}: no such file`);
  if (!/\.[cm]?[jt]s$/i.test(entry)) throw new InputError(`${file}: a program is a .ts or .js file`);
  const folders = moduleFolders(entry);
  const plugins = [boardModules(folders, standIns)];
  const lowered = await lower(entry, { kind: "program", isMissing, plugins, nodePaths: folders });
  const undeclared = undeclaredNames(lowered.code);
  return { ...lowered, name: shortPath(entry), usesLcd: undeclared.has("lcd"), usesKeys: undeclared.has("keys") };
}

/** A program as a board gets it. Lines are counted from 1 and columns from 0, within `code`. */
export interface Minified {
  code: string;
  /** "file:line" in the source for a place in `code`, where it has one. */
  locate(line: number, column: number): string | undefined;
  /** A message from running `code`, with the user's own names. `place` is where in `code` it arose. */
  asWritten(message: string, place?: Place): string;
}

/** Its top-level names stay, for the console. */
export function minified(program: Program): Minified {
  const { code, trace } = minifyTraced(program.name, program.code, isMissing);
  return {
    code,
    locate(line, column) {
      const place = trace({ line, column });
      return place && program.locate(place.line, place.column);
    },
    asWritten: (message, place) =>
      program.asWritten(place ? unminified(message, place, code, trace, program.code) : message),
  };
}

/** The same, for places in code that has been made of it, or that has it in another place. */
export function seenThrough({ locate, asWritten }: Omit<Minified, "code">, trace: Trace): Omit<Minified, "code"> {
  return {
    locate(line, column) {
      const place = trace({ line, column });
      return place && locate(place.line, place.column);
    },
    asWritten: (message, place) => asWritten(message, place && trace(place)),
  };
}

/** About an eighth shorter, but no longer text that a person can read. */
export function packed(built: Minified): Minified {
  const rewritten = packProgram(built.code);
  return { code: rewritten.code, ...seenThrough(built, throughRewrite(built.code, rewritten)) };
}
