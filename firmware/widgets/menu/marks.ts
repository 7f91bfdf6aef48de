// What is noted on an item, so that it holds whichever menu shows the item. Espruino hides names that begin with FF.

/** The program's own value. Every item that has been checked has this mark. */
export const ORIGINAL = "\xffor";
/** Where the value is stored. */
export const FILE = "\xffin";
export const KEY = "\xffas";
/** The file has a value for it that does not fit, and may yet: its choices may come later. */
export const UNFIT = "\xffno";

export interface Marks {
  [ORIGINAL]?: unknown;
  [FILE]?: string;
  [KEY]?: string;
  [UNFIT]?: boolean;
}
