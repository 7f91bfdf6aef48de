// What is noted on an item, so that it holds whichever menu shows the item. Espruino hides names that begin with FF.
// Each costs a block of RAM for every item.

/** The program's own value. */
export const ORIGINAL = "\xffor";
/** The menu by whose file and labels it is stored. */
export const OWNER = "\xffby";
/** The file has a value for it that does not fit, and may yet: its choices may come later. */
export const UNFIT = "\xffno";

export interface Marks<Menu> {
  [ORIGINAL]?: unknown;
  [OWNER]?: Menu;
  [UNFIT]?: boolean;
}
