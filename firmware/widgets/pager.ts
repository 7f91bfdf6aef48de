// Shows a long message a page at a time.
import { wholeNumber } from "../support/checks";
import { LONGEST_DELAY, checkLcd } from "./checks";
import { addLayer, removeLayer } from "./layers/changing/changes";
import { checkKeys } from "./layers/changing/options";
import { meaningOf } from "./layers/keys";
import { paint, topOf } from "./layers/stack";
import { wrapText } from "./wrapping";
import type { Lcd, Pager, PagerOptions } from "../api";
import type { Layer } from "./layers/stack";

export function pager(lcd: Lcd, text: string, options?: PagerOptions): Pager {
  const settings = options || {};
  checkLcd(lcd);
  checkKeys(settings.keys);
  const interval = wholeNumber("interval", settings.interval ?? 3000, 1, LONGEST_DELAY);
  const rows = wrapText(text, lcd.cols, lcd);
  while (rows.length > 1 && !rows[rows.length - 1]) rows.pop();
  const last = Math.ceil(rows.length / lcd.rows) - 1;
  const below = topOf(lcd);
  let page = 0;
  let timer: number | undefined;

  /** Each page has its whole time, from when it shows. */
  function draw(): void {
    if (topOf(lcd) != layer) return;
    paint(layer, rows.slice(page * lcd.rows, (page + 1) * lcd.rows));
    if (timer) clearTimeout(timer);
    if (!settings.keys) timer = setTimeout(onTime, interval);
  }

  function move(pages: number): void {
    page = E.clip(page + wholeNumber("pages", pages, -1e6, 1e6), 0, last);
    draw();
  }

  function end(then?: () => void): void {
    if (timer) timer = void clearTimeout(timer);
    removeLayer(layer, then);
  }

  // What the program has drawn over it stays until a key, if there can be one.
  function onTime(): void {
    timer = undefined;
    if (topOf(lcd) != layer || (layer.lent && layer.keys)) return;
    if (page == last && settings.done) end(settings.done);
    else move(page == last ? -last : 1);
  }

  const layer: Layer = {
    lcd,
    keys: settings.keys || (below && below.keys),
    words: below && below.words,
    reveal: draw,
    hear(key) {
      key = meaningOf(key);
      if (!key || layer.lent) draw();
      else if (key == "back" || (key == "select" && page == last)) end(settings.done);
      else move(key == "up" || key == "left" ? -1 : 1);
    },
    close: () => end(),
  };
  addLayer(layer);
  draw();
  return { move, close: layer.close };
}
