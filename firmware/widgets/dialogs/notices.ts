// The dialogs that tell something.
import { refuse } from "../../support/checks";
import { bar } from "../graphics";
import { meaningOf } from "../layers/keys";
import { layersOf } from "../layers/stack";
import { slideRows } from "../pages/rows";
import { TICK, newDialog, openDialog } from "./dialog";
import { readerOf, withAside } from "./message";
import type { Lcd } from "../../api";
import type { BusyOptions, CountdownOptions, Dialog, Message, NoticeOptions } from "../../api/dialogs";
import type { DialogLayer } from "./dialog";

const MOST_NOTICES = 5;
const MOST_DOTS = 3;

interface Notice extends DialogLayer {
  /** What it first said. */
  wording?: string;
}

/**
 * A control loop may raise a notice at every turn, so it replaces one that says the same, and few are kept.
 * This is apart from `notice`, whose closures would keep its variables, and so every earlier notice, in RAM.
 */
function dropStale(fresh: Notice): void {
  const others = (layersOf(fresh.lcd) as Notice[]).filter((layer) => layer.wording != null && layer != fresh);
  const stale = others.find((other) => other.wording == fresh.wording) || (others.length >= MOST_NOTICES && others[0]);
  if (stale) stale.close();
}

export function notice(lcd: Lcd, message: Message, options?: NoticeOptions): Dialog {
  const dialog: Notice = newDialog(lcd, options, !options || !options.ms);
  const read = readerOf(lcd, message, lcd.rows);
  dialog.wording = read().join("\n");
  const handle = openDialog(dialog, {
    drawing: (beat) => slideRows(lcd, read(), beat),
    // Someone who is turning the knob as it comes must still get to see it.
    pressed: (key, _, streak) => key != "up" && key != "down" && !streak && dialog.conclude(),
    timedOut: () => dialog.conclude(),
  });
  dropStale(dialog);
  return handle;
}

function isBack(key: string): boolean {
  return meaningOf(key) == "back" || key == "left";
}

export function busy(lcd: Lcd, message: Message, options?: BusyOptions): Dialog {
  const dialog = newDialog(lcd, options);
  const read = readerOf(lcd, message, lcd.rows);
  return openDialog(dialog, {
    drawing(beat) {
      const rows = slideRows(lcd, read(), beat);
      const at = Math.min(rows.length, lcd.rows - 1);
      rows[at] = (rows[at] || "") + ".".repeat((dialog.age % MOST_DOTS) + 1);
      return rows;
    },
    pressed: (key) => isBack(key) && dialog.conclude(),
    timedOut: () => dialog.conclude(),
  });
}

/** "59 s", "1:00" or "1:00:00". */
function clockText(seconds: number): string {
  const sixtieths = (count: number): string => ":" + ("0" + (count % 60)).substr(-2);
  const minutes = (seconds / 60) | 0;
  if (!minutes) return seconds + " s";
  return (minutes < 60 ? minutes : ((minutes / 60) | 0) + sixtieths(minutes)) + sixtieths(seconds);
}

/** It counts ticks, so that setting the clock does not disturb it. */
export function countdown(lcd: Lcd, message: Message, options: CountdownOptions): Dialog {
  const dialog = newDialog(lcd, options);
  const total = dialog.settings.ms || refuse("ms", "a number", undefined);
  const read = readerOf(lcd, message, Math.max(lcd.rows - 1, 1));
  return openDialog(dialog, {
    drawing(beat) {
      const left = Math.max(total - dialog.age * TICK, 0);
      const time = "" + (options.format || clockText)(Math.ceil(left / 1000));
      return withAside(lcd, read(), time, beat).concat(bar(left / total, lcd.cols));
    },
    pressed: (key) => isBack(key) && dialog.conclude(false),
    timedOut: () => dialog.conclude(true),
  });
}
