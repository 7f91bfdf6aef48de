// What each key does to a menu. Nothing here draws.
import { watchContent } from "../../screen/content";
import { edit } from "./editors";
import { BACK, forgetLines, openPage } from "./page";
import type { Entries, Item, Session } from "./types";

/** Runs one of the program's actions. What that puts on the glass stays there. */
function act(session: Session, action: () => void): void {
  const lend = (): boolean => (session.lent = true);
  const unwatch = watchContent(session.lcd, lend, lend);
  try {
    action();
  } finally {
    unwatch();
  }
}

export function goHome(session: Session): void {
  session.handle.visible = session.lent = false;
  try {
    if (session.editor) session.editor.cancel!();
  } finally {
    while (session.page.outer) session.page = session.page.outer;
    forgetLines(session.page);
  }
}

export function move(session: Session, lines: number): void {
  const settings = session.page.settings;
  const count = session.page.labels.length || 1;
  if (session.editor) session.editor.shiftBy(lines || 1);
  else settings.selected = (settings.selected! + ((lines | 0) % count) + count) % count;
}

export function back(session: Session): void {
  const page = session.page;
  const action = page.settings.back || page.entries[BACK];
  if (!session.editor) session.page = page.outer || page;
  forgetLines(session.page);
  if (session.editor) session.editor.cancel!();
  else if (typeof action == "function") act(session, action);
  else if (!page.outer && page.settings.home) goHome(session);
}

export function select(session: Session): void {
  const page = session.page;
  const label = page.labels[page.settings.selected!];
  const item = label && (page.entries[label] as Item | (() => void));
  forgetLines(page);
  if (session.editor) session.editor.accept();
  else if (label == BACK) back(session);
  else if (typeof item == "function") act(session, item);
  else if (item && item.menu) session.page = openPage(item.menu as Entries, page, label);
  else if (item) edit(session, label, item, act.bind(null, session));
}

/** `turn` comes from a knob. Clockwise is "down", and yet it raises a number, as "up" does on buttons. */
export function press(session: Session, key: string, turn?: number): void {
  const editor = session.editor;
  const down = turn && editor && editor.isNumber ? -1 : 1;
  if (key == "down") move(session, down);
  else if (key == "up") move(session, -down);
  else if (key == "select" || key == "right") select(session);
  else if (key == "left" && editor && editor.rubOut) editor.rubOut();
  else if (key == "left" || key == "back") back(session);
}
