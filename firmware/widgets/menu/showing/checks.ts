// Finds the mistakes in an item, or in a menu's options.
import { refuse, wholeNumber } from "../../../support/checks";
import type { Kind, MenuOptions } from "../../../api/menu";
import type { Item } from "../types";

const LONGEST_STORAGE_NAME = 28;

/** The options by name, each with the first letter of its type if it has just one. */
const MENU_OPTIONS = " title: back:f home:f remove:f unlock:f selected:n timeout:n store:s wrap: words:o ";
const ITEM_OPTIONS =
  " value: format:f onchange:f onyes:f hidden:f min: max: step: question:s characters:s" +
  " choices: length: wrap: mask: store: kind:o menu: title: ";
const TYPES: Record<string, string> = { f: "function", n: "number", s: "string", o: "object" };

/** Whether two names differ only in their case, the order of their letters, or one letter more. */
function isSlip(name: string, option: string): boolean {
  const hasAll = (word: string, letters: string): boolean => letters.split("").every((each) => word.includes(each));
  name = name.toLowerCase();
  return (
    name[0] == option[0] && Math.abs(name.length - option.length) < 2 && (hasAll(name, option) || hasAll(option, name))
  );
}

/** A program may keep things of its own on an item, so a name that looks misspelt gets only a warning. */
function checkNames(owner: string, object: Record<string, unknown>, options: string): void {
  Object.keys(object).forEach((name) => {
    const at = options.indexOf(" " + name + ":");
    if (at >= 0) {
      const type = TYPES[options[at + name.length + 2]];
      const value = object[name];
      if (type && value != null && (typeof value != type || value != value)) refuse(owner + name, "a " + type, value);
      return;
    }
    const alike = options.match(new RegExp(" " + name.toLowerCase().replace(/\W/g, "_")[0] + "\\w+", "g")) || [];
    const meant = alike.map((each) => each.trim()).find((option) => isSlip(name, option) && !(option in object));
    if (meant) print("CharLCD: " + owner + name + " is no option; did you mean " + meant + "?");
  });
}

export function checkOptions(owner: string, options: MenuOptions): void {
  const file = options.store;
  checkNames(owner, options as never, MENU_OPTIONS);
  if (file) wholeNumber(owner + "the length of store", file.length, 1, LONGEST_STORAGE_NAME);
  if (file && (file[0] == "." || file.startsWith("CharLCD"))) refuse(owner + "store", "a file of its own", file);
  if ((options.timeout || options.unlock) && !options.home) refuse(owner + "home", "a function", options.home);
}

export function checkItem(owner: string, item: Item, kind: Kind<unknown>): void {
  checkNames(owner, item as never, ITEM_OPTIONS);
  if (!kind.select) refuse(owner + "kind.select", "a function", kind.select);
  if (kind.check) kind.check(item, owner);
  else if (item.kind && kind.fit && kind.fit(item.value, item) === undefined)
    refuse(owner + "value", "one of its kind", item.value);
}
