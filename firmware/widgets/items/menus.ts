// The menu that an item is in.
import { OWNER } from "../menu/marks";
import type { MenuOptions } from "../../api/menu";
import type { Entries, Item } from "../menu/types";

export function optionsOf(menu: Entries): MenuOptions {
  return (menu[""] || {}) as MenuOptions;
}

/** Whether an item has had its value from the file of this menu. */
export function isLoaded(item: Item, menu: Entries): boolean {
  return !!item[OWNER] && optionsOf(item[OWNER]).store == optionsOf(menu).store;
}
