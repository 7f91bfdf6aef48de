// Finds the mistakes in an item, or in a menu's options. Misspelt names are left to the types and the simulator.
import { refuse, wholeNumber } from "../../../support/checks";
import type { Kind, MenuOptions } from "../../../api/menu";
import type { Item } from "../types";

const LONGEST_STORAGE_NAME = 28;

/** Those of the options that are given must be of this type. */
function checkTypes(owner: string, object: object, type: string, names: string): void {
  names.split(" ").forEach((name) => {
    const value = (object as Record<string, unknown>)[name];
    if (value != null && (typeof value != type || value != value)) refuse(owner + name, "a " + type, value);
  });
}

export function checkOptions(owner: string, options: MenuOptions): void {
  const file = options.store;
  checkTypes(owner, options, "function", "back home remove unlock");
  checkTypes(owner, options, "number", "selected timeout");
  checkTypes(owner, options, "string", "store");
  if (file) wholeNumber(owner + "the length of store", file.length, 1, LONGEST_STORAGE_NAME);
  if (file && (file[0] == "." || file.startsWith("CharLCD"))) refuse(owner + "store", "a file of its own", file);
  if ((options.timeout || options.unlock) && !options.home) refuse(owner + "home", "a function", options.home);
}

export function checkItem(owner: string, item: Item, kind: Kind<unknown>): void {
  checkTypes(owner, item, "function", "format onchange onyes hidden");
  checkTypes(owner, item, "string", "question characters");
  if (item.menu != null && typeof item.menu != "object") refuse(owner + "menu", "an object", item.menu);
  if (!kind.select) refuse(owner + "kind.select", "a function", kind.select);
  if (kind.check) kind.check(item, owner);
  else if (item.kind && kind.fit && kind.fit(item.value, item) === undefined)
    refuse(owner + "value", "one of its kind", item.value);
}
