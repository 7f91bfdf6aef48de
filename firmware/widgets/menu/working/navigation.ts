// What each key does to a menu. Nothing here draws.
import { steer } from "../../editors/steering";
import { stepWithin } from "../../editors/steps";
import { meaningOf } from "../../layers/keys";
import { forgetLines } from "../page";
import { act, beginEdit, leavePage } from "./edits";
import { isHidden } from "./lines";
import type { Item, Session } from "../types";

export function cancel(session: Session): void {
  forgetLines(session.page);
  if (session.editor) session.editing!.cancel();
}

export function goHome(session: Session): void {
  session.handle.visible = session.unsaved = false;
  session.page = session.root;
  if (session.child) session.child.close();
  cancel(session);
}

export function move(session: Session, lines: number): void {
  const settings = session.page.settings;
  const editor = session.editor;
  const wrap = settings.wrap ?? session.root.settings.wrap;
  if (!editor) settings.selected = stepWithin(settings.selected! + (lines | 0), session.page.labels.length || 1, wrap);
  else {
    session.page.measured[settings.selected!] = undefined;
    editor.move((lines || 1) * (editor.rises ? -1 : 1), 0);
  }
}

/** The program's own way back may call `back()` in turn, which then has nothing left to do. */
export function back(session: Session): void {
  const page = session.page;
  const own = page.wayBack && page.entries[page.wayBack];
  const action = page.settings.back || (typeof own == "function" ? own : own && (own.onchange as () => void));
  if (session.editor) return cancel(session);
  if (session.leaving) return;
  leavePage(session);
  if (action) {
    session.leaving = true;
    try {
      act(session, action);
    } finally {
      session.leaving = false;
    }
  } else if (page.outer) return;
  else if (session.parent) session.close();
  else if (page.settings.home) goHome(session);
}

export function select(session: Session): void {
  const page = session.page;
  const label = page.labels[page.settings.selected!];
  const item = page.entries[label] as Item | (() => void);
  forgetLines(page);
  if (session.editor) session.editor.select();
  else if (label === "" || (label && label == page.wayBack)) back(session);
  else if (typeof item == "function") {
    session.acting = true;
    act(session, item);
  } else if (item && !isHidden(item)) beginEdit(session, label);
}

/** Only the arrows that move go on while they are held. */
export function press(session: Session, key: string, turn?: number, streak?: number): void {
  if (session.editor) {
    const page = session.page;
    page.measured[page.settings.selected!] = undefined;
    if (steer(session.editor, key, turn, streak)) cancel(session);
    if (!session.editor) forgetLines(page);
    return;
  }
  key = meaningOf(key);
  if (key == "down" || key == "up") move(session, key == "down" ? 1 : -1);
  else if (streak) return;
  else if (key == "select" || key == "right") select(session);
  else if (key == "left" || key == "back") back(session);
}
