// The values of a menu's items, and their files. A file has those that were changed, and may be shared by menus.
import { linked, optional } from "../../support/optional";
import { kindOf } from "../items/kind-of";
import { mendFile, readFile, writeFile } from "./file";
import { copyOf, jsonOf } from "../items/json";
import { FILE, KEY, ORIGINAL, UNFIT } from "../menu/marks";
import { itemsAt } from "../menu/showing/names";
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

/** An error is thrown later, so that one item cannot keep the others from their values, or the menu from starting. */
function announceSafely(item: Item): void {
  try {
    if (item.onchange) item.onchange(item.value);
  } catch (error) {
    setTimeout(() => {
      throw error;
    }, 0);
  }
}

/** Sets the values, and then tells the program of each that this changed. */
function assign(items: Item[], values: unknown[]): void {
  const changed = items.filter((item, index) => values[index] !== undefined && values[index] !== item.value);
  changed.forEach((item) => (item.value = values[items.indexOf(item)]));
  changed.forEach(announceSafely);
}

/** Reads a file, in which each value that has another key than its item's is moved there. Of two, the later wins. */
function readByOwnKeys(file: string, menu: Entries, items: Item[]): Saved {
  const found = readFile(file);
  const ownKeys = items.map((item) => item[KEY]);
  const saved: Saved = {};
  let moved = false;
  Object.keys(found).forEach((key) => {
    const owners = ownKeys.includes(key) ? [] : itemsAt(menu, key).filter((item) => item[FILE] == file);
    owners.forEach((item) => (saved[item[KEY]!] = found[key]));
    if (owners.length) moved = true;
    else saved[key] = found[key];
  });
  attempt(file, () => (moved ? writeFile(file, saved) : mendFile(file)));
  return saved;
}

/** Gives the `waiting` ones among a menu's items their stored values. */
export function restore(file: string, menu: Entries, items: Item[], waiting: Item[]): void {
  const saved = readByOwnKeys(file, menu, items);
  const keys = Object.keys(saved);
  const stored = waiting.filter((item) => keys.includes(item[KEY]!));
  const values = stored.map((item) => {
    const value = kindOf(item).fit!(saved[item[KEY]!], item);
    if (value === undefined) item[UNFIT] = true;
    else delete item[UNFIT];
    return value;
  });
  assign(stored, values);
}

function changeFile(file: string, change: (saved: Saved) => void): boolean {
  return attempt(file, () => {
    const saved = readFile(file);
    const before = jsonOf(saved);
    change(saved);
    if (jsonOf(saved) != before) writeFile(file, saved);
  });
}

const files = optional("key", { store: changeFile });

/** Has `change` work on the files of those items that have one. Returns whether all were written. */
function rewrite(items: Item[], change: (item: Item, saved: Saved) => void): boolean {
  const file = items.map((item) => item[FILE]).find(Boolean);
  if (!file) return true;
  const isWritten = linked(files, "store")(file, (saved) =>
    items.forEach((item) => item[FILE] == file && change(item, saved)),
  );
  const others = items.filter((item) => item[FILE] != file);
  return rewrite(others, change) && isWritten;
}

function putValue(item: Item, saved: Saved): void {
  // It goes last, and so wins over any other key that still leads to this item.
  delete saved[item[KEY]!];
  delete item[UNFIT];
  saved[item[KEY]!] = item.value;
}

export function saveItem(item: Item): boolean {
  return rewrite([item], putValue);
}

/** A value that has always been the program's own stays out of the file, so that the next program can change it. */
export function saveItems(items: Item[]): boolean {
  return rewrite(items, (item, saved) => {
    const isStored = !item[UNFIT] && Object.keys(saved).includes(item[KEY]!);
    if (jsonOf(item.value) != jsonOf(isStored ? saved[item[KEY]!] : item[ORIGINAL])) putValue(item, saved);
  });
}

export function resetItems(items: Item[]): boolean {
  const isWritten = rewrite(items, (item, saved) => delete saved[item[KEY]!]);
  const changed = items.filter((item) => jsonOf(item.value) != jsonOf(item[ORIGINAL]));
  const originals = changed.map((item) => (item.kind ? copyOf(item[ORIGINAL]) : item[ORIGINAL]));
  assign(changed, originals);
  return isWritten;
}
