// What the program can do with all of a menu's values at once.
import { refuse } from "../../../support/checks";
import { resetItems, restore, saveItems } from "../../settings/store";
import { optionsOf } from "../page";
import { cancel } from "../working/navigation";
import { survey } from "./survey";
import type { Entries, Session } from "../types";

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
  return resetItems(survey(menu).changeable, menu);
}

export function loadAfresh(menu: Entries): void {
  const items = survey(menu).changeable;
  if (!optionsOf(menu).store) refuse('menu item "": store', "the name of a file", undefined);
  restore(menu, items, items);
}
