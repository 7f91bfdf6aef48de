// What the simulator does for menus. It names options that look misspelt, which a board has no room to do.
import { distance } from "fastest-levenshtein";
import { MAIN } from "../build/driver/library";
import { LENT } from "./lending";
import { fromBytes } from "./program-runner";
import type { Board } from "./board/board";
import type { MenuItem, MenuOptions } from "../firmware/api";

type Properties = Record<string, unknown>;

// prettier-ignore
const MENU_OPTIONS: (keyof MenuOptions)[] = [
  "title", "selected", "back", "remove", "store", "timeout", "home", "unlock", "wrap", "words",
];
// prettier-ignore
const ITEM_OPTIONS: (keyof MenuItem)[] = [
  "value", "format", "onchange", "min", "max", "step", "wrap", "choices", "length", "characters", "mask", "hidden",
  "store", "kind", "menu", "question", "onyes", "title",
];
const FIELD_OPTIONS = ["pattern", "names", "first", "item", "fields", "summary"];
/** What the menu notes on an item. */
const MARKS = ["\xffor", "\xffby", "\xffno"];

const isObject = (value: unknown): value is Properties => typeof value === "object" && value !== null;

/** A program may keep things of its own on an item, so only a near miss counts. */
function isSlip(name: string, option: string): boolean {
  const sorted = (word: string): string => [...word].sort().join("");
  const plain = name.toLowerCase().replace(/[_-]/g, "");
  if (plain[0] !== option[0]) return false;
  return distance(plain, option) < 2 || sorted(plain) === sorted(option) || plain === `${option}imum`;
}

function slipsIn(label: string, object: Properties, options: string[]): string[] {
  return Object.keys(object).flatMap((name) => {
    const meant = !options.includes(name) && options.find((option) => isSlip(name, option) && !(option in object));
    return meant ? `menu item "${label}": ${name} is no option; did you mean ${meant}?` : [];
  });
}

function misspelt(menu: unknown, seen = new Set()): string[] {
  if (!isObject(menu) || seen.has(menu)) return [];
  seen.add(menu);
  return Object.entries(menu).flatMap(([label, item]) => {
    if (!isObject(item)) return [];
    if (!label) return slipsIn(label, item, MENU_OPTIONS);
    const own = slipsIn(String(item.title ?? label), item, [...ITEM_OPTIONS, ...(item.kind ? FIELD_OPTIONS : [])]);
    const inner = [item.menu, ...(item.kind ? [item.fields, { [label]: item.item }] : [])];
    return [...own, ...inner.flatMap((each) => misspelt(each, seen))];
  });
}

/** Espruino leaves a name that begins with FF out of loops, copies and JSON. */
function hide(prototype: object, name: string): void {
  function set(this: object, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true, configurable: true });
  }
  Object.defineProperty(prototype, name, { set, configurable: true });
}

export function watchMenus(board: Board): void {
  const said = new Set<string>();
  board.onModuleLoaded.push((module, exports) => {
    if (module !== MAIN && module !== LENT) return;
    const emitter = board.globals.E as { on(event: string, listener: (menu: unknown) => void): void };
    for (const name of MARKS) hide(Object.getPrototypeOf(exports), name);
    emitter.on("showMenu", (menu) => {
      for (const text of misspelt(menu)) {
        if (!said.has(text)) board.onPrint(`CharLCD: ${fromBytes(text)}`);
        said.add(text);
      }
    });
  });
}
