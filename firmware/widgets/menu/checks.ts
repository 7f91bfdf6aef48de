// Finds the mistakes in a menu, and in all those within it, before any of it is shown.
import { refuse, textOf, wholeNumber } from "../../support/checks";
import { checkLcd } from "../checks";
import { leaveRam } from "./passing";
import type { Lcd } from "../../api";
import type { MenuOptions } from "../../api/menu";
import type { Entries, Item } from "./types";

const LONGEST_TEXT = 100;
const LONGEST_STORAGE_NAME = 28;

/** Those of the fields that are given must be of this type. */
function checkTypes(owner: string, object: object, type: string, fields: string): void {
  fields.split(" ").forEach((name) => {
    const value = (object as Record<string, unknown>)[name];
    if (value != null && (typeof value != type || value != value)) refuse(owner + name, "a " + type, value);
  });
}

function checkOptions(owner: string, options: MenuOptions): void {
  const file = options.store;
  checkTypes(owner, options, "function", "back home remove");
  checkTypes(owner, options, "number", "selected timeout");
  checkTypes(owner, options, "string", "store");
  if (file) wholeNumber(owner + "the length of store", file.length, 1, LONGEST_STORAGE_NAME);
  if (file && (file[0] == "." || file.startsWith("CharLCD"))) refuse(owner + "store", "a file of its own", file);
  if (options.timeout && !options.home) refuse(owner + "home", "a function", options.home);
}

function checkItem(owner: string, item: Item): void {
  const value = item.value;
  const choices = item.choices;
  const type = typeof value;
  checkTypes(owner, item, "function", "format onchange onyes");
  checkTypes(owner, item, "number", "min max step");
  checkTypes(owner, item, "string", "question characters");
  if (item.min! > item.max!) refuse(owner + "min", "at most max", item.min);
  if (item.step === 0) refuse(owner + "step", "a size", 0);
  if (item.question && !item.onyes) refuse(owner + "onyes", "a function", item.onyes);
  if (choices != null) {
    if (!(choices instanceof Array)) refuse(owner + "choices", "an array", choices);
    if (!choices.includes(value)) refuse(owner + "value", "one of its choices", value);
  } else if (item.length != null) {
    if (type != "string") refuse(owner + "value", "text", value);
    wholeNumber(owner + "length", item.length, 1, LONGEST_TEXT);
  } else if (type == "number" || item.max || item.step) {
    if (type != "number" || !isFinite(value as number)) refuse(owner + "value", "a number", value);
  } else if ((value == null || type == "object") && !(item.format || item.onchange || item.menu || item.question)) {
    textOf(owner + "value", value);
  }
}

/** `seen` lets a submenu lead back to a menu that holds it. */
function checkMenu(name: string, entries: Entries, seen: Entries[]): void {
  if (!entries || typeof entries != "object") refuse(name, "an object", entries);
  if (seen.includes(entries)) return;
  seen.push(entries);
  Object.keys(entries).forEach((label) => {
    const item = entries[label] as Item;
    const owner = 'menu item "' + label + '"';
    if (item == null || typeof item == "function") return;
    if (typeof item != "object" || item instanceof Array) refuse(owner, "a function or an object", item);
    (label ? checkItem : checkOptions)(owner + ": ", item as never);
    if (item.menu != null) checkMenu(owner + ": menu", item.menu as Entries, seen);
  });
}

export function checkArguments(lcd: Lcd, entries: Entries | undefined, keys: unknown): void {
  leaveRam();
  checkLcd(lcd);
  if (entries !== undefined) checkMenu("menu", entries, []);
  if (keys != null && (typeof keys != "object" || keys instanceof Array))
    refuse("keys", 'a device that emits "key"', keys);
}
