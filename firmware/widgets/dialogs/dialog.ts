// A dialog's life as a layer: its keys, its timers, and when it is drawn.
import { refuse, wholeNumber } from "../../support/checks";
import { LONGEST_DELAY, checkLcd } from "../checks";
import { addLayer, removeLayer } from "../layers/changing/changes";
import { checkKeys, wordsOf } from "../layers/changing/options";
import { paint, topOf } from "../layers/stack";
import { hold } from "./hold";
import type { Lcd } from "../../api";
import type { Dialog, QuestionOptions } from "../../api/dialogs";
import type { Words } from "../../api/menu";
import type { Layer } from "../layers/stack";

/** Milliseconds between two drawings, and two steps of a moving text. */
export const TICK = 500;

/** What one kind of dialog shows and does. */
export interface Face {
  /** `beat` counts the ticks since the last key. */
  drawing(beat: number): string[];
  pressed(key: string, turn?: number, streak?: number): void;
  timedOut(): void;
  /** Its time is that with no key while it shows. Any other's time runs on, even under another layer. */
  patient?: boolean;
}

export interface DialogLayer extends Layer {
  readonly words: Words;
  face?: Face;
  settings: Settings;
  beat: number;
  /** The ticks since it was opened. */
  age: number;
  ticker?: number;
  redrawTimer?: number;
  endTimer?: number;
  /** Closes it, and gives `done` these. */
  conclude(answer?: unknown, index?: number): void;
}

type Settings = QuestionOptions & { done?(answer?: unknown, index?: number): void };

function draw(dialog: DialogLayer): void {
  if (topOf(dialog.lcd) == dialog) paint(dialog, dialog.face!.drawing(dialog.beat));
}

function tick(dialog: DialogLayer): void {
  dialog.beat++;
  dialog.age++;
  draw(dialog);
}

function startClock(dialog: DialogLayer): void {
  if (dialog.endTimer) clearTimeout(dialog.endTimer);
  dialog.endTimer =
    dialog.settings.ms &&
    setTimeout(() => {
      dialog.endTimer = undefined;
      if (!dialog.face!.patient || topOf(dialog.lcd) == dialog) dialog.face!.timedOut();
    }, dialog.settings.ms);
}

function leave(dialog: DialogLayer, then?: () => void): void {
  [dialog.ticker, dialog.redrawTimer, dialog.endTimer].forEach((timer) => timer && clearTimeout(timer));
  dialog.ticker = dialog.redrawTimer = dialog.endTimer = undefined;
  removeLayer(dialog, then);
}

const dialogMethods = {
  hold,
  reveal(this: DialogLayer): void {
    if (this.face!.patient) startClock(this);
    draw(this);
  },
  hear(this: DialogLayer, key: string, turn?: number, streak?: number): void {
    this.beat = 0;
    if (this.face!.patient) startClock(this);
    // Keys that come faster than the glass can follow share one redraw.
    this.redrawTimer ||= setTimeout(() => {
      this.redrawTimer = undefined;
      draw(this);
    }, 0);
    if (key) this.face!.pressed(key, turn, streak);
  },
  close(this: DialogLayer): void {
    leave(this);
  },
  conclude(this: DialogLayer, answer?: unknown, index?: number): void {
    const settings = this.settings;
    leave(this, () => settings.done && settings.done(answer, index));
  },
};

/** Checks what all dialogs take. With `borrowsKeys`, one that is given none has those of the layer below. */
export function newDialog(lcd: Lcd, options: Settings | undefined, borrowsKeys?: boolean): DialogLayer {
  const settings = options ?? {};
  checkLcd(lcd);
  if (typeof settings != "object") refuse("options", "an object", settings);
  checkKeys(settings.keys);
  if (settings.ms != null) wholeNumber("ms", Math.ceil(settings.ms), 1, LONGEST_DELAY);
  if (settings.done != null && typeof settings.done != "function") refuse("done", "a function", settings.done);
  const below = topOf(lcd);
  const keys = settings.keys || (borrowsKeys && below ? below.keys : undefined);
  const words = wordsOf(settings.words, below);
  return Object.assign(Object.create(dialogMethods) as DialogLayer, { lcd, keys, words, settings, beat: 0, age: 0 });
}

/** A message that cannot be drawn throws before anything has changed. */
export function openDialog(dialog: DialogLayer, face: Face): Dialog {
  const rows = face.drawing(0);
  dialog.face = face;
  addLayer(dialog);
  dialog.ticker = setInterval(tick.bind(null, dialog), TICK);
  startClock(dialog);
  paint(dialog, rows);
  return { close: () => dialog.close() };
}
