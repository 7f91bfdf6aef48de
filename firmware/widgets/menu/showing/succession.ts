// How a new menu stands to those that are shown: over one as its child, or in their place.
import { ORIGINAL } from "../marks";
import { beginEdit } from "../working/edits";
import { titleOf } from "../working/lines";
import type { Editing, Item, Page, Session } from "../types";

function titlesOf(page: Page): string[] {
  return page.labels.map((label) => titleOf(page.entries, label));
}

/** Programs often build a menu anew to show it again. It is known by its title, or by most of its labels. */
function isSame(shown: Page, next: Page): boolean {
  const title = next.settings.title;
  if (shown.entries == next.entries) return true;
  if (title && title == shown.settings.title) return true;
  const titles = titlesOf(shown);
  return (
    2 * titlesOf(next).filter((each) => titles.includes(each)).length > Math.min(titles.length, next.labels.length)
  );
}

/** A menu with a home screen or a way back of its own needs no parent. */
export function parentFor(shown: Session[], next: Page): Session | undefined {
  if (next.settings.home || next.settings.back || next.wayBack) return;
  const same = shown.find((session) => isSame(session.root, next));
  const last = shown[shown.length - 1];
  return same ? same.parent : last && last.acting ? last : undefined;
}

function isAlike(item: Item, other: Item): boolean {
  return item.kind == other.kind && typeof item.value == typeof other.value && !item.menu == !other.menu;
}

/** Goes to the line of a new menu that is where an edit's is in the old one. Returns its label, if it has one. */
function retrace(session: Session, edit: Editing): string | undefined {
  const opener = edit.origin.opener;
  if (opener) {
    const outer = retrace(session, opener);
    if (!outer || !(session.page.entries[outer] as Item).menu) return;
    beginEdit(session, outer);
  }
  const page = session.page;
  const index = titlesOf(page).indexOf(titleOf(edit.origin.entries, edit.entry));
  const item = page.entries[page.labels[index]];
  if (!item || typeof item != "object" || !isAlike(item, edit.item)) return;
  page.settings.selected = index;
  return page.labels[index];
}

/** The pages that an edit has opened, as a list's does, go with it. */
function adoptPages(session: Session, innermost: Page, edit: Editing): void {
  for (let page = innermost; page.opener; page = page.outer!) {
    page.opener.session = session;
    if (page.opener != edit) continue;
    page.outer = session.page;
    session.page = innermost;
    return;
  }
}

/** An edit goes on in a menu that is shown again, also if its item was made anew. */
export function handOver(from: Session, to: Session): void {
  const edit = from.editing;
  const label = edit && from.root.settings.store == to.root.settings.store && retrace(to, edit);
  if (!label) return void (to.page = to.root);
  const item = to.page.entries[label] as Editing["item"];
  item[ORIGINAL] = edit.item[ORIGINAL];
  item.value = edit.item.value;
  to.editing = Object.assign(edit, { session: to, item, origin: to.page, entry: label });
  to.editor = from.editor;
  to.unsaved = from.unsaved;
  from.editor = undefined;
  adoptPages(to, from.page, edit);
}
