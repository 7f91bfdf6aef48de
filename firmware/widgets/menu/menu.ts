// A menu's life: its keys, its timers, and when it is drawn.
import { rouse } from "../../screen/content";
import { CLOSED } from "../../screen/events";
import { watch } from "../../screen/watching";
import { checkArguments } from "./checks";
import { rowsOf } from "./layout";
import { back, goHome, move, press, select } from "./navigation";
import { forgetLines, openPage } from "./page";
import { restore } from "./store";
import type { Lcd } from "../../api";
import type { KeySource, ShownMenu } from "../../api/menu";
import type { Entries, Session } from "./types";

/** Milliseconds between two looks at the values, and two steps of a moving text. */
const TICK = 400;

/** At most one for each display. */
let sessions: Session[] = [];

function start(lcd: Lcd, entries: Entries, keys?: KeySource): Session {
  const page = openPage(entries);
  const settings = page.settings;
  let closed: boolean | undefined;
  let drawn: string | undefined;
  let redrawTimer: number | undefined;
  let idleTimer: number | undefined;

  /** A tick leaves the glass alone unless the menu has changed. */
  function draw(ifChanged?: boolean): void {
    if (closed || session.lent) return;
    if (!handle.visible) return settings.home!();
    const rows = rowsOf(session);
    const text = rows.join();
    if (!ifChanged || text != drawn) lcd.show(rows);
    drawn = text;
  }

  /** Keys that come faster than the glass can follow share one redraw. */
  function drawSoon(): void {
    if (closed) return;
    redrawTimer ||= setTimeout(() => {
      redrawTimer = undefined;
      draw();
    }, 0);
  }

  function restartTimeout(): void {
    if (idleTimer) clearTimeout(idleTimer);
    idleTimer = setTimeout(() => {
      idleTimer = undefined;
      drawSoon();
      goHome(session);
    }, settings.timeout!);
  }

  /** On the home screen, a key only brings the menu back. */
  function respond<A, B>(redraw: () => void, step: (session: Session, a: A, b: B) => void, a?: A, b?: B): void {
    if (closed) return;
    if (settings.timeout) restartTimeout();
    session.beat = 0;
    session.lent = false;
    try {
      if (handle.visible) step(session, a!, b!);
      else handle.visible = true;
    } catch (error) {
      // Not `finally`, where Espruino loses the error if drawing catches another.
      redraw();
      throw error;
    }
    redraw();
  }

  function close(): void {
    if (closed) return;
    closed = true;
    handle.visible = false;
    sessions = sessions.filter((other) => other != session);
    [ticker, redrawTimer, idleTimer].forEach((timer) => timer && clearTimeout(timer));
    if (keys) keys.removeListener("key", onKey);
    unwatch();
    if (settings.remove) settings.remove();
  }

  /** Nobody can see what a key would do on a glass that the screen saver has darkened, so it only wakes that. */
  function onKey(key: string, turn?: number): void {
    respond(drawSoon, press, rouse(lcd) ? "" : key, turn);
  }

  const handle = {
    visible: true,
    move: (lines: number) => respond(draw, move, lines),
    select: () => respond(draw, select),
    back: () => respond(draw, back),
    draw() {
      session.lent = false;
      forgetLines(session.page);
      draw();
    },
    close,
  };
  const session: Session = { lcd, handle, rootSettings: settings, page, beat: 0 };
  const unwatch = watch(lcd, (event) => event == CLOSED && close());
  const ticker = setInterval(() => {
    session.beat++;
    forgetLines(session.page);
    draw(true);
  }, TICK);
  if (keys) keys.on("key", onKey);
  if (settings.timeout) restartTimeout();
  return session;
}

export function showMenu(lcd: Lcd, entries?: Entries, keys?: KeySource): ShownMenu | undefined {
  checkArguments(lcd, entries, keys);
  sessions.forEach((earlier) => earlier.lcd == lcd && earlier.handle.close());
  if (!entries) return;
  const session = start(lcd, entries, keys);
  const file = session.rootSettings.store;
  sessions.push(session);
  if (file) restore(lcd, file, entries);
  session.handle.draw();
  return session.handle;
}
