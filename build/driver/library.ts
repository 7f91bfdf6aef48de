// The firmware as the link step has it: ES5, cut into its top-level declarations. `npm run build` writes it once.
import fs from "node:fs";
import { LIBRARY_FILE } from "../paths";
import type { Needs } from "./select";

/** A stretch of ES5, and what it needs. */
export interface Code {
  /** Its text, cut at each use of a top-level name. The pieces at odd places are those names. */
  pieces: string[];
  /** The methods that it calls on a display. */
  methods: string[];
  /** The characters beyond ASCII in its strings. */
  letters: string;
}

/** A table of which an image has only some members. `optional` in the firmware says which. */
export interface Table {
  by: "part" | "method" | "key";
  members: Record<string, Code>;
  absent?: Code;
}

/** A top-level function or variable. One with neither `code` nor `table` is written for each image, by tables.ts. */
export interface Unit {
  /** Where its source is, within firmware/. */
  folder: string;
  isFunction: boolean;
  /** It makes a function that may outlive the call. */
  makesClosure?: boolean;
  /** A function's whole declaration, or a variable's first value. */
  code?: Code;
  table?: Table;
}

export interface Library {
  /** By name, in the order of their source. */
  units: Record<string, Unit>;
  /** For each module that a program can require, the unit behind each export. */
  modules: Record<string, Record<string, string>>;
  /** The short name of each property that only the firmware uses. Every image has the same. */
  shortNames: Record<string, string>;
  /**
   * Images with different numbers have different short names, and cannot share a display.
   * Each exports its number, as `lean` if it may lack methods and otherwise as `build`.
   */
  build: number;
}

/** The module that has the driver. The others are reached through it. */
export const MAIN = "CharLCD";

let loaded: Library | undefined;

export function library(): Library {
  return (loaded ??= JSON.parse(fs.readFileSync(LIBRARY_FILE, "utf8")) as Library);
}

export const isOurModule = (name: string): boolean => Object.hasOwn(library().modules, name);

export const exportsOf = (module: string): string[] => Object.keys(library().modules[module]);

/** The keys of all optional tables of one sort. */
export function optionalNames(by: Table["by"]): string[] {
  return Object.values(library().units).flatMap(({ table }) => (table?.by === by ? Object.keys(table.members) : []));
}

/** What a driver with every part and every module is linked for. */
export const wholeNeeds = (): Needs => ({
  exports: Object.fromEntries(Object.keys(library().modules).map((name) => [name, exportsOf(name)])),
  parts: optionalNames("part"),
  spare: true,
});
