// A menu's file: one JSON object, with each value that has been edited under its labels, as in "Network/Name".
import { widthOf } from "../../text/cells";
import { leaveRam } from "./passing";
import { announce, limited, tidy } from "./values";
import type { Lcd } from "../../api";
import type { Entries, Item } from "./types";

type Saved = Record<string, unknown>;

const storage = require<{
  readJSON(name: string, quietly: boolean): unknown;
  writeJSON(name: string, value: unknown): void;
}>("Storage");

function read(file: string): Saved {
  const saved = storage.readJSON(file, true);
  return saved && typeof saved == "object" && !(saved instanceof Array) ? (saved as Saved) : {};
}

/** The rest of the file is kept, so that several menus can share it. */
export function save(file: string, key: string, value: unknown): void {
  const saved = read(file);
  saved[key] = value;
  storage.writeJSON(file, saved);
}

/** A saved value as the item's own, if an edit could end with it today. */
function revive(lcd: Lcd, item: Item, value: unknown): unknown {
  if (item.choices) return item.choices.find((choice) => JSON.stringify(choice) == JSON.stringify(value));
  if (typeof value != typeof item.value) return;
  if (typeof value == "boolean") return value;
  if (typeof value == "number" && isFinite(value) && limited(item, value) == tidy(item, value))
    return tidy(item, value);
  if (typeof value == "string" && widthOf(lcd, value) <= item.length!) return value;
}

/** An error is thrown later, so that a saved value cannot keep the menu that would change it from starting. */
function announceSafely(item: Item): void {
  try {
    announce(item);
  } catch (error) {
    setTimeout(() => {
      throw error;
    }, 0);
  }
}

/** Gives the items their saved values, and then tells the program of each that this changed. */
export function restore(lcd: Lcd, file: string, menu: Entries): void {
  const saved = read(file);
  const changed: Item[] = [];
  function visit(entries: Entries, trail: string, outer: Entries[]): void {
    if (outer.includes(entries)) return;
    Object.keys(entries).forEach((label) => {
      const item = entries[label] as Item;
      if (!label || !item || item.store === false) return;
      if (item.menu) return visit(item.menu as Entries, trail + label + "/", outer.concat([entries]));
      const value = revive(lcd, item, saved[trail + label]);
      if (value === undefined || value === item.value) return;
      item.value = value;
      changed.push(item);
    });
  }
  leaveRam();
  visit(menu, "", []);
  changed.forEach(announceSafely);
}
