// A menu's life as a layer: its keys, its timers, and when it is drawn.
import { linked, optional } from "../../support/optional";
import { removeLayer } from "../layers/changing/changes";
import { layersOf, paint, topOf } from "../layers/stack";
import { restore } from "../settings/store";
import { forgetLines } from "./page";
import { reset, save } from "./showing/keeping";
import { rowsOf } from "./working/layout";
import { refreshPage } from "./working/lines";
import { back, cancel, goHome, move, press, select } from "./working/navigation";
import type { Lcd } from "../../api";
import type { KeySource, Words } from "../../api/menu";
import type { Layer } from "../layers/stack";
import type { Page, Session } from "./types";

/** Milliseconds between two looks at the values, and two steps of a moving text. */
const TICK = 400;

/** A tick leaves the glass alone unless the menu has changed. */
export function draw(session: Session, ifChanged?: boolean): void {
  if (topOf(session.lcd) != session) return;
  if (!session.handle.visible) {
    if (session.drawn) session.drawn = void letGo();
    session.lent = true;
    return session.root.settings.home!();
  }
  if (session.lent) return;
  if (!session.editor && !session.page.measured.length) refreshPage(session.page, session.words);
  const rows = session.unsaved ? [session.words.unsaved] : rowsOf(session);
  const text = rows.join();
  if (!ifChanged || text != session.drawn) paint(session, rows);
  session.drawn = text;
}

/** Keys that come faster than the glass can follow share one redraw. */
function drawSoon(session: Session): void {
  if (session.closed) return;
  session.redrawTimer ||= setTimeout(() => {
    session.redrawTimer = undefined;
    draw(session);
  }, 0);
}

function tick(session: Session): void {
  session.beat++;
  forgetLines(session.page);
  draw(session, true);
}

export function menusOn(lcd: Lcd): Session[] {
  return (layersOf(lcd) as Session[]).filter((layer) => layer.root);
}

/** The menu that stands in the place of this one now: itself, unless the program has shown another. */
export function latest(session: Session): Session {
  return (session.replaced && menusOn(session.lcd).pop()) || session;
}

/** A menu that something else covers has its time again once it is revealed. */
function timeOut(session: Session): void {
  session.idleTimer = undefined;
  if (topOf(session.lcd) != menusOn(session.lcd).pop()) return;
  drawSoon(session);
  goHome(session);
}

function restartTimeout(session: Session): void {
  const timeout = session.root.settings.timeout;
  if (session.parent) return restartTimeout(session.parent);
  if (session.idleTimer) clearTimeout(session.idleTimer);
  session.idleTimer = timeout && setTimeout(timeOut, timeout, session);
}

/** On the home screen, a step only brings the menu back. */
function respond(session: Session, redraw: (session: Session) => void, step?: () => void): void {
  if (session.closed) return;
  restartTimeout(session);
  session.beat = 0;
  session.lent = session.lentToAction = session.unsaved = false;
  try {
    if (!session.handle.visible) session.handle.visible = true;
    else if (step) step();
  } catch (error) {
    // Not `finally`, where Espruino loses the error if drawing catches another.
    redraw(session);
    throw error;
  }
  // What `onchange` draws gives way to the edit.
  if (!session.lentToAction) session.lent = false;
  redraw(session);
}

export const loading = optional("key", { store: restore });
const keeping = optional("method", { save, reset });

function keep(session: Session, how: "save" | "reset"): boolean {
  session.unsaved = !linked(keeping, how)(session);
  forgetLines(session.page);
  draw(session, true);
  return !session.unsaved;
}

const sessionMethods = {
  reveal(this: Session): void {
    this.acting = false;
    if (this.handle.visible) restartTimeout(this);
    forgetLines(this.page);
    draw(this);
  },

  /** A key that was pressed with the menu out of sight only brings it back. */
  hear(this: Session, key: string, turn?: number, streak?: number): void {
    const settings = this.root.settings;
    const isSeen = !this.unsaved && (!this.lent || this.lentToAction);
    const home = !this.handle.visible && (settings.home as Pick<Layer, "hear">);
    if (home && home.hear && home.hear(key, turn, streak)) return;
    if (!home) respond(this, drawSoon, isSeen ? press.bind(null, this, key, turn, streak) : undefined);
    else if (streak && !turn) return;
    else if (settings.unlock) settings.unlock(() => respond(latest(this), drawSoon));
    else respond(this, drawSoon);
  },

  close(this: Session): void {
    if (this.closed) return;
    if (this.editor) {
      // The cancel may make `onchange` show the menu again.
      try {
        return cancel(this);
      } finally {
        latest(this).close();
      }
    }
    this.closed = true;
    this.handle.visible = false;
    if (this.parent && this.parent.child == this) this.parent.child = undefined;
    [this.ticker, this.redrawTimer, this.idleTimer].forEach((timer) => timer && clearTimeout(timer));
    removeLayer(this, () => {
      if (this.child) this.child.close();
      if (this.root.settings.remove) this.root.settings.remove();
    });
    if (!topOf(this.lcd)) letGo();
  },
};

export function startSession(lcd: Lcd, root: Page, words: Words, keys?: KeySource, parent?: Session): Session {
  const session = Object.create(sessionMethods) as Session;
  const handle = {
    visible: true,
    move: (lines: number) => respond(session, draw, () => move(session, lines)),
    select: () => respond(session, draw, () => select(session)),
    back: () => respond(session, draw, () => back(session)),
    draw() {
      session.lent = false;
      forgetLines(session.page);
      draw(session);
    },
    save: () => keep(session, "save"),
    reset: () => keep(session, "reset"),
    cancel() {
      cancel(session);
      draw(session, true);
    },
    close: () => session.close(),
  };
  Object.assign(session, { lcd, keys, words, handle, root, page: root, parent, beat: 0 });
  session.ticker = setInterval(tick, TICK, session);
  restartTimeout(session);
  return session;
}
