// What the program can do with all of a menu's values at once.
import { refuse } from "../../../support/checks";
import { copyOf, jsonOf } from "../../items/json";
import { forgetItems, restore, saveItems } from "../../settings/store";
import { ORIGINAL } from "../marks";
import { optionsOf } from "../../items/menus";
import { cancel } from "../working/navigation";
import { survey } from "./survey";
import type { Entries, Item, Session } from "../types";

/** An error is thrown later, so that one item cannot keep the others from their values, or the menu from starting. */
export function announceSafely(item: Item): void {
  try {
    if (item.onchange) item.onchange(item.value);
  } catch (error) {
    setTimeout(() => {
      throw error;
    }, 0);
  }
}

/** A value that is still being stepped has not been chosen yet. */
export function save(session: Session): boolean {
  const menu = session.root.entries;
  const stepped = session.editor && session.editing!.wasSet && session.editing!.item;
  const items = survey(menu).changeable.filter((item) => item != stepped);
  return saveItems(items, menu);
}

export function reset(session: Session): boolean {
  const menu = session.root.entries;
  cancel(session);
  const items = survey(menu).changeable;
  const isWritten = forgetItems(items, menu);
  const changed = items.filter((item) => {
    if (jsonOf(item.value) == jsonOf(item[ORIGINAL])) return false;
    item.value = item.kind ? copyOf(item[ORIGINAL]) : item[ORIGINAL];
    return true;
  });
  changed.forEach(announceSafely);
  return isWritten;
}

export function loadAfresh(menu: Entries): void {
  const items = survey(menu).changeable;
  if (!optionsOf(menu).store) refuse('menu item "": store', "the name of a file", undefined);
  restore(menu, items, items).forEach(announceSafely);
}
