// A walk through a menu and all those within it, before any of it is shown. It passes quickly over items that it knows.
import { refuse } from "../../../support/checks";
import { linked, optional } from "../../../support/optional";
import { kindOf } from "../../items/kind-of";
import { copyOf } from "../../items/json";
import { FILE, KEY, ORIGINAL, UNFIT } from "../marks";
import { optionsOf } from "../page";
import { nameOf } from "./names";
import { checkItem, checkOptions } from "./checks";
import { restore } from "../../settings/store";
import type { MenuOptions } from "../../../api/menu";
import type { Entries, Item } from "../types";

export interface Survey {
  /** Each item whose value can be changed. */
  changeable: Item[];
  /** Those that are new to the menu's file, and their keys in it. */
  newcomers: Item[];
  newKeys: string[];
}

/** Throws at the first mistake. It takes the menus level by level, so an item's key is its shortest route. */
export function survey(menu: Entries): Survey {
  if (!menu || typeof menu != "object") refuse("menu", "an object", menu);
  const file = optionsOf(menu).store;
  const found: Survey = { changeable: [], newcomers: [], newKeys: [] };
  const menus = [menu];
  /** How the keys within each menu begin; nothing if it is not stored. */
  const trails = [file ? "" : undefined];

  function meet(entries: Entries, label: string, trail: string | undefined): void {
    const item = entries[label] as Item;
    const owner = 'menu item "' + (item.title && label ? item.title : label) + '": ';
    if (typeof item != "object" || item instanceof Array) refuse(owner.slice(0, -2), "a function or an object", item);
    if (!label) return checkOptions(owner, item as MenuOptions);
    const kind = kindOf(item);
    const inner = item.menu as Entries;
    const key =
      trail == null || item.store === false ? undefined : trail + linked(storing, "store").nameOf(entries, label);
    if (!(ORIGINAL in item)) {
      checkItem(owner, item, kind);
      item[ORIGINAL] = kind.fit && (item.kind ? copyOf(item.value) : item.value);
    }
    if (inner != null && !menus.includes(inner)) {
      if (typeof inner != "object") refuse(owner + "menu", "an object", inner);
      menus.push(inner);
      trails.push(key && key + "/");
    }
    if (!kind.fit) return;
    found.changeable.push(item);
    if (!key || found.newcomers.includes(item)) return;
    found.newcomers.push(item);
    found.newKeys.push(key);
  }

  for (let at = 0; at < menus.length; at++) {
    const entries = menus[at];
    Object.keys(entries).forEach((label) => {
      const item = entries[label] as Item;
      if (item == null || typeof item == "function") return;
      if (file && item[FILE] == file) found.changeable.push(item);
      else meet(entries, label, trails[at]);
    });
  }
  return found;
}

/** Gives the items their stored values. Those that have had theirs keep what they have now, unless it is `afresh`. */
export function loadValues(menu: Entries, found: Survey, afresh?: boolean): void {
  const file = optionsOf(menu).store;
  if (file) linked(storing, "store").loadFile(file, menu, found, afresh);
}

function loadFile(file: string, menu: Entries, found: Survey, afresh?: boolean): void {
  const newcomers = found.newcomers.filter((item, index) => {
    if (item[FILE] == file) return false;
    item[KEY] = found.newKeys[index];
    return (item[FILE] = file);
  });
  const waiting = afresh
    ? found.changeable.filter((item) => item[FILE] == file)
    : newcomers.concat(found.changeable.filter((item) => item[UNFIT]));
  if (waiting.length) restore(file, menu, found.changeable, waiting);
}

export function loadAfresh(menu: Entries): void {
  const found = survey(menu);
  if (!optionsOf(menu).store) refuse('menu item "": store', "the name of a file", undefined);
  loadValues(menu, found, true);
}

const storing = optional("key", { store: { nameOf, loadFile } });
