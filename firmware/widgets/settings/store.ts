// The values of a menu's items, and their files. A file has those that were changed, and may be shared by menus.
import { jsonOf } from "../items/json";
import { kindOf } from "../items/kind-of";
import { ORIGINAL, OWNER, UNFIT } from "../menu/marks";
import { isLoaded, optionsOf } from "../items/menus";
import { mendFile, readFile, writeFile } from "./file";
import { itemsAt, keysOf } from "./keys";
import type { Saved } from "./file";
import type { Entries, Item } from "../menu/types";

/** Returns whether the work was done. The person at the device can do nothing with an error, so that goes to the console. */
function attempt(file: string, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    print("CharLCD: " + file + " was not saved: " + error);
    return false;
  }
}

/** Reads a menu's file, in which each value that has another key than its item's is moved there. Of two, the later wins. */
function readByOwnKeys(menu: Entries, items: Item[], keys: (string | undefined)[]): Saved {
  const file = optionsOf(menu).store!;
  const found = readFile(file);
  const saved: Saved = {};
  let moved = false;
  Object.keys(found).forEach((key) => {
    const meant = keys.includes(key) ? [] : itemsAt(menu, key);
    const ownKeys = meant.map((item) => item[OWNER] == menu && keys[items.indexOf(item)]).filter(Boolean);
    ownKeys.forEach((own) => (saved[own as string] = found[key]));
    if (ownKeys.length) moved = true;
    else saved[key] = found[key];
  });
  attempt(file, () => (moved ? writeFile(file, saved) : mendFile(file)));
  return saved;
}

/** Gives the `waiting` ones among a menu's items their stored values, and returns those that this changed. */
export function restore(menu: Entries, items: Item[], waiting: Item[]): Item[] {
  const keys = keysOf(menu, items);
  waiting.forEach((item) => isLoaded(item, menu) || (item[OWNER] = menu));
  const saved = readByOwnKeys(menu, items, keys);
  const stored = Object.keys(saved);
  return waiting.filter((item) => {
    const key = keys[items.indexOf(item)]!;
    if (!stored.includes(key)) return false;
    const value = kindOf(item).fit!(saved[key], item);
    if (value === undefined) return !(item[UNFIT] = true);
    delete item[UNFIT];
    return item.value !== (item.value = value);
  });
}

type Change = (saved: Saved, key: string, item: Item) => void;

/**
 * Has `change` work on the files of the items, and returns whether all were written.
 * An item that has no owner, or has been taken out of it, goes by the menu that is `shown`.
 */
function rewrite(items: Item[], shown: Entries, change: Change): boolean {
  if (!items.length) return true;
  const menu = items[0][OWNER] || shown;
  const file = optionsOf(menu).store;
  const own = items.filter((item) => (item[OWNER] || shown) == menu);
  const keys = file ? keysOf(menu, own) : [];
  const strays = own.filter((item, at) => !keys[at] && menu != shown && delete item[OWNER]);
  const isWritten =
    !keys.length ||
    attempt(file!, () => {
      const saved = readFile(file!);
      const before = jsonOf(saved);
      own.forEach((item, at) => keys[at] && change(saved, keys[at], item));
      if (jsonOf(saved) != before) writeFile(file!, saved);
    });
  return rewrite(items.filter((item) => !own.includes(item)).concat(strays), shown, change) && isWritten;
}

function putValue(saved: Saved, key: string, item: Item): void {
  // It goes last, and so wins over any other key that still leads to this item.
  delete saved[key];
  delete item[UNFIT];
  saved[key] = item.value;
}

export function saveItem(item: Item, shown: Entries): boolean {
  return rewrite([item], shown, putValue);
}

/** A value that has always been the program's own stays out of the file, so that the next program can change it. */
export function saveItems(items: Item[], shown: Entries): boolean {
  return rewrite(items, shown, (saved, key, item) => {
    const isStored = !item[UNFIT] && Object.keys(saved).includes(key);
    if (jsonOf(item.value) != jsonOf(isStored ? saved[key] : item[ORIGINAL])) putValue(saved, key, item);
  });
}

export function forgetItems(items: Item[], shown: Entries): boolean {
  return rewrite(items, shown, (saved, key) => delete saved[key]);
}
