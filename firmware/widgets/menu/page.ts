import { OWNER } from "./marks";
import type { MenuOptions } from "../../api/menu";
import type { Entries, Item, Page } from "./types";

export function optionsOf(menu: Entries): MenuOptions {
  return (menu[""] || {}) as MenuOptions;
}

/** Whether an item has had its value from the file of this menu. */
export function isLoaded(item: Item, menu: Entries): boolean {
  return !!item[OWNER] && optionsOf(item[OWNER]).store == optionsOf(menu).store;
}

/** The program may have changed something, so every line is to be worked out afresh. */
export function forgetLines(page: Page): void {
  page.measured = [];
  page.titleRow = undefined;
}
