// A walk through a menu and all those within it, before any of it is shown. It passes quickly over items that it knows.
import { refuse } from "../../../support/checks";
import { copyOf } from "../../items/json";
import { kindOf } from "../../items/kind-of";
import { ORIGINAL, OWNER, UNFIT } from "../marks";
import { isLoaded } from "../../items/menus";
import { checkItem, checkOptions } from "./checks";
import type { MenuOptions } from "../../../api/menu";
import type { Entries, Item } from "../types";

export interface Survey {
  /** Each item whose value can be changed. */
  changeable: Item[];
  /** Those that have yet to get a value from the menu's file, if it has one. */
  waiting: Item[];
}

/** Throws at the first mistake. */
export function survey(menu: Entries): Survey {
  if (!menu || typeof menu != "object") refuse("menu", "an object", menu);
  const changeable: Item[] = [];
  const waiting: Item[] = [];
  const menus = [menu];
  let entries = menu;

  function meet(label: string, item: Item): void {
    const owner = 'menu item "' + ((label && item.title) || label) + '": ';
    if (typeof item != "object" || item instanceof Array) refuse(owner.slice(0, -2), "a function or an object", item);
    if (!label) return checkOptions(owner, item as MenuOptions);
    const kind = kindOf(item);
    if (!item.hasOwnProperty(ORIGINAL)) {
      checkItem(owner, item, kind);
      item[ORIGINAL] = kind.fit && (item.kind ? copyOf(item.value) : item.value);
    }
    if (!kind.fit) return;
    changeable.push(item);
    if ((item[UNFIT] || !isLoaded(item, menu)) && !waiting.includes(item)) waiting.push(item);
  }

  function pass(label: string): void {
    const item = entries[label] as Item;
    if (item && item[OWNER] == menu && !item[UNFIT]) return void changeable.push(item);
    if (item == null || typeof item == "function") return;
    if (!item.menu || !item.hasOwnProperty(ORIGINAL)) meet(label, item);
    if (item.menu && !menus.includes(item.menu as Entries)) menus.push(item.menu as Entries);
  }

  for (let at = 0; (entries = menus[at]); at++) Object.keys(entries).forEach(pass);
  return { changeable, waiting };
}
