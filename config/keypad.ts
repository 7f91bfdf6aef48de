// The config's `input.keypad`.
import { fail, objectOf, pin } from "./checks";
import { InputError } from "./errors";
import type { Check } from "./checks";
import type { KeypadOptions } from "../firmware/api";

export type Keypad = KeypadOptions<string>;

/** A scan of the whole keypad must fit in a whole number. */
const MOST_LINES = 5;
/** By columns and rows. */
const USUAL_LAYOUTS: Record<string, string | undefined> = { "3x4": "123456789*0#", "4x4": "123A456B789C*0#D" };

/** The keys in reading order. */
function namesOf({ rows, cols, layout = USUAL_LAYOUTS[`${cols.length}x${rows.length}`] ?? [] }: Keypad): string[] {
  return [layout].flat().flatMap((row) => [...row]);
}

/** The names of the keys, row by row. */
export function keypadRows(keypad: Keypad): string[][] {
  const names = namesOf(keypad);
  return keypad.rows.map(() => names.splice(0, keypad.cols.length));
}

const lines: Check = (key, value) => {
  if (!Array.isArray(value) || value.length < 1 || value.length > MOST_LINES)
    fail(key, `a list of 1 to ${MOST_LINES} pins`, value);
  [...value].forEach((each, index) => pin(`${key}[${index}]`, each));
};

const layout: Check = (key, value) => {
  const isText = (each: unknown): boolean => typeof each === "string" && /^[ -~]+$/.test(each);
  if (![value].flat(2).every(isText))
    fail(
      key,
      "ASCII text with a character for each key, or a list of rows, each such a text or a list of names",
      value,
    );
};

export const checkKeypad: Check = (key, value) => {
  objectOf({ rows: lines, cols: lines, layout }, ["rows", "cols"])(key, value);
  const keypad = value as Keypad;
  const [width, height] = [keypad.cols.length, keypad.rows.length];
  const shape = `${height} rows of ${width} keys`;
  const count = namesOf(keypad).length;
  if (!keypad.layout && !count)
    throw new InputError(`${key}.layout is needed for ${shape}; a telephone's keypad has 4 rows of 3`);
  const rows = Array.isArray(keypad.layout) && keypad.layout.length === height ? keypad.layout : [];
  if (count !== width * height || rows.some((row) => row.length !== width)) fail(`${key}.layout`, shape, keypad.layout);
};
