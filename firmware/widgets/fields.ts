import { watch } from "../screen/watching";
import { textOf, wholeNumber } from "../support/checks";
import { oneOf } from "../support/choices";
import { cellsOf, widthOf } from "../text/cells";
import { LONGEST_DELAY, checkLcd } from "./checks";
import { wrapText } from "./wrapping";
import { field } from "./field";
import { isUncovered, topOf } from "./layers/stack";
import { CLOSED } from "../screen/events";
import type { Alignment, Lcd, MarqueeOptions, Printable, Running } from "../api";

/** Blank cells between the end of a marquee's text and its next beginning. */
const MARQUEE_GAP = 3;

export function align(lcd: Lcd, value: Printable, width: number, alignment?: Alignment): string {
  checkLcd(lcd);
  const text = E.toString(textOf("value", value), "");
  const spare = wholeNumber("width", width, 0, 80) - widthOf(lcd, text);
  const before = alignment == null ? 0 : (spare * oneOf("alignment", alignment, ["left", "center", "right"])) >> 1;
  return spare < 0 ? field(cellsOf(lcd, text), 0, width) : " ".repeat(before) + text + " ".repeat(spare - before);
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
  const top = topOf(lcd);
  let from = 0;

  function step(): void {
    if (!isUncovered(lcd)) return;
    lcd.put(col, row, field(cells, from, width), width);
    from = (from + 1) % lap;
  }

  // A dialog keeps for later what is written under it, and a menu gives way to what its action writes.
  if (top && (top.hold || top.acting)) lcd.put(col, row, field(cells, 0, width), width);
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
