// What a kind of item can ask of the menu, from a select on the item to the end of its edit.
import { watchContent } from "../../../screen/content";
import { optional } from "../../../support/optional";
import { kindOf } from "../../items/kind-of";
import { topOf } from "../../layers/stack";
import { saveItem } from "../../settings/store";
import { forgetLines } from "../page";
import { openPage, refreshPage } from "./lines";
import type { Editing, Entries, Page, Session } from "../types";

/** Runs one of the program's actions. What that puts on the glass stays there. */
export function act(session: Session, action: () => void): void {
  const isTop = (): boolean => topOf(session.lcd) == session;
  const lend = (): unknown => isTop() && (session.lent = session.lentToAction = true);
  const unwatch = watchContent(session.lcd, lend, lend);
  try {
    action();
  } finally {
    unwatch();
    if (isTop()) session.acting = false;
  }
}

export function leavePage(session: Session): void {
  const page = (session.page = session.page.outer || session.page);
  forgetLines(page);
  refreshPage(page, session.words);
}

function announce(edit: Editing): void {
  if (edit.item.onchange) edit.item.onchange(edit.item.value);
}

const saving = optional("key", { store: saveItem });

const editMethods = {
  set(this: Editing, value: unknown): void {
    this.item.value = value;
    this.wasSet = true;
    announce(this);
  },
  // The file comes first, since `onchange` may show a menu that reads it.
  finish(this: Editing, value: unknown): void {
    const item = this.item;
    const isNews = value !== item.value;
    const isChanged = value !== this.before;
    this.session.editor = undefined;
    this.session.editing = this;
    item.value = this.before = value;
    if (isChanged && saving.store && !saving.store(item, this.session.root.entries)) this.session.unsaved = true;
    if (isChanged && this.origin.edited) this.origin.edited();
    try {
      if (isNews) announce(this);
    } finally {
      this.session.editing = undefined;
    }
  },
  // What the program has set meanwhile, such as the time of a clock, stays.
  cancel(this: Editing): void {
    if (!this.wasSet) this.before = this.item.value;
    this.finish(this.before);
  },
  run(this: Editing, action: () => void): void {
    this.session.editing = undefined;
    this.session.acting = true;
    act(this.session, action);
  },
  open(this: Editing, make: () => unknown, edited?: () => void): void {
    const session = this.session;
    const page: Page = openPage(make() as Entries, session.words, session.page);
    session.page = Object.assign(page, { opener: this, make, edited });
  },
  leave(this: Editing): void {
    leavePage(this.session);
  },
};

/** Answers a select on an item of the page that shows. */
export function beginEdit(session: Session, label: string): void {
  const edit = (session.editing = Object.create(editMethods) as Editing);
  const item = session.page.entries[label] as Editing["item"];
  Object.assign(edit, { lcd: session.lcd, words: session.words, session, item, origin: session.page });
  edit.entry = label;
  edit.before = item.value;
  session.editor = kindOf(item).select(edit) || undefined;
  if (!session.editor) session.editing = undefined;
}
