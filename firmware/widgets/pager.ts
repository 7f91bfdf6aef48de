// Shows a long message a page at a time.
import { CLOSED } from "../screen/events";
import { watch } from "../screen/watching";
import { wholeNumber } from "../support/checks";
import { LONGEST_DELAY, checkLcd } from "./checks";
import { wrapText } from "./wrapping";
import type { Key, Lcd, Pager, PagerOptions } from "../api";

export function pager(lcd: Lcd, text: string, options?: PagerOptions): Pager {
  checkLcd(lcd);
  const settings = options || {};
  const keys = settings.keys;
  const interval = wholeNumber("interval", settings.interval ?? 3000, 1, LONGEST_DELAY);
  const rows = wrapText(text, lcd.cols, lcd);
  while (rows.length > 1 && !rows[rows.length - 1]) rows.pop();
  const last = Math.ceil(rows.length / lcd.rows) - 1;
  let page = 0;
  let open = true;

  function move(pages: number): void {
    page = E.clip(page + wholeNumber("pages", pages, -1e6, 1e6), 0, last);
    if (open) lcd.show(rows.slice(page * lcd.rows, (page + 1) * lcd.rows));
  }

  function finish(): void {
    close();
    if (settings.done) settings.done();
  }

  function onKey(key: Key): void {
    if (!open) return;
    if (key == "back" || (key == "select" && page == last)) finish();
    else move(key == "up" || key == "left" ? -1 : 1);
  }

  function onTime(): void {
    if (page == last && settings.done) finish();
    else move(page == last ? -last : 1);
  }

  function close(): void {
    if (!open) return;
    open = false;
    unwatch();
    if (keys) keys.removeListener("key", onKey);
    else clearInterval(timer);
  }

  move(0);
  const timer = keys ? keys.on("key", onKey) : setInterval(onTime, interval);
  const unwatch = watch(lcd, (event) => event == CLOSED && close());
  return { move, close };
}
