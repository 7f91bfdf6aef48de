import { cells as cellsOf } from "../screen/text";
import { watch } from "../screen/watching";
import { reject, wholeNumber } from "../support/checks";
import { oneOf } from "../support/choices";
import type { Alignment, Lcd, MarqueeOptions, Printable, Running } from "../api";

/** Blank cells between the end of a marquee's text and its next beginning. */
const MARQUEE_GAP = 3;
export const LONGEST_DELAY = 864e5;

export function checkLcd(lcd: Lcd): void {
  if (!lcd || !lcd.put) reject("lcd", "a connected display", lcd);
}

/** Joins `width` cells. A two-cell character that the field would cut in half becomes a space. */
function field(cells: string[], from: number, width: number): string {
  const kept = cells.slice(from, from + width);
  if (kept[0] === "") kept[0] = " ";
  if (width && cells[from + width] === "") kept[width - 1] = " ";
  return kept.join("");
}

export function align(lcd: Lcd, value: Printable, width: number, alignment?: Alignment): string {
  checkLcd(lcd);
  const cells = cellsOf(lcd, value);
  const spare = Math.max(wholeNumber("width", width, 0, 80) - cells.length, 0);
  const before = alignment == null ? 0 : (spare * oneOf("alignment", alignment, ["left", "center", "right"])) >> 1;
  return " ".repeat(before) + field(cells, 0, width) + " ".repeat(spare - before);
}

export function marquee(lcd: Lcd, row: number, value: Printable, options?: MarqueeOptions): Running {
  checkLcd(lcd);
  const settings = Object.assign({ col: 0, interval: 400 }, options);
  const room = lcd.cols - wholeNumber("col", settings.col, 0, lcd.cols - 1);
  const width = settings.width == null ? room : wholeNumber("width", settings.width, 1, room);
  wholeNumber("interval", settings.interval, 1, LONGEST_DELAY);
  let cells = cellsOf(lcd, value);
  const lap = cells.length + MARQUEE_GAP;
  let from = 0;

  function step(): void {
    lcd.put(settings.col, row, field(cells, from, width), width);
    from = (from + 1) % lap;
  }

  step();
  let timer = cells.length > width && setInterval(step, settings.interval);
  cells = cells.concat(" ".repeat(MARQUEE_GAP).split(""), cells.slice(0, width));
  const unwatch = watch(lcd, (event) => event == "close" && stop());

  function stop(): void {
    if (timer) clearInterval(timer);
    timer = false;
    unwatch();
  }
  return { stop };
}
