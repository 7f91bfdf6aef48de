import { watch } from "../screen/watching";
import { wholeNumber } from "../support/checks";
import { oneOf } from "../support/choices";
import { cellsOf } from "../text/cells";
import { LONGEST_DELAY, checkLcd } from "./checks";
import { wrapText } from "./wrapping";
import { field } from "./field";
import { CLOSED } from "../screen/events";
import type { Alignment, Lcd, MarqueeOptions, Printable, Running } from "../api";

/** Blank cells between the end of a marquee's text and its next beginning. */
const MARQUEE_GAP = 3;

export function align(lcd: Lcd, value: Printable, width: number, alignment?: Alignment): string {
  checkLcd(lcd);
  const cells = cellsOf(lcd, value);
  const spare = Math.max(wholeNumber("width", width, 0, 80) - cells.length, 0);
  const before = alignment == null ? 0 : (spare * oneOf("alignment", alignment, ["left", "center", "right"])) >> 1;
  return " ".repeat(before) + field(cells, 0, width) + " ".repeat(spare - before);
}

export function wrap(text: Printable, width: number, lcd?: Lcd): string[] {
  return wrapText(text, width, lcd);
}

export function marquee(lcd: Lcd, row: number, value: Printable, options?: MarqueeOptions): Running {
  checkLcd(lcd);
  const settings = options || {};
  const col = wholeNumber("col", settings.col ?? 0, 0, lcd.cols - 1);
  const width = wholeNumber("width", settings.width ?? lcd.cols - col, 1, lcd.cols - col);
  const interval = wholeNumber("interval", settings.interval ?? 400, 1, LONGEST_DELAY);
  let cells = cellsOf(lcd, value);
  const lap = cells.length + MARQUEE_GAP;
  let from = 0;

  function step(): void {
    lcd.put(col, row, field(cells, from, width), width);
    from = (from + 1) % lap;
  }

  step();
  let timer = cells.length > width && setInterval(step, interval);
  cells = cells.concat(" ".repeat(MARQUEE_GAP).split(""), cells.slice(0, width));
  const unwatch = watch(lcd, (event) => event == CLOSED && stop());

  function stop(): void {
    if (timer) clearInterval(timer);
    timer = false;
    unwatch();
  }
  return { stop };
}
