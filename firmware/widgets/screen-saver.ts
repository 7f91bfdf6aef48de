import { sleep } from "../screen/look/appearance";
import { onRouse, watchContent } from "../screen/content";
import { wholeNumber } from "../support/checks";
import { LONGEST_DELAY, checkLcd } from "./checks";
import type { Lcd, Running } from "../api";

/** The RW1063 module's sheet warns of a residual image after this long. */
const THIRTY_MINUTES = 18e5;

export function screenSaver(lcd: Lcd, after?: number): Running {
  checkLcd(lcd);
  const delay = after == null ? THIRTY_MINUTES : wholeNumber("after", after, 1, LONGEST_DELAY);
  let timer: number | undefined;
  let asleep = false;

  function wake(): void {
    if (timer) clearTimeout(timer);
    if (asleep) sleep(lcd, false);
    timer = undefined;
    asleep = false;
  }

  function restart(): boolean {
    const wasDark = asleep;
    wake();
    timer = setTimeout(() => {
      timer = undefined;
      sleep(lcd, (asleep = true));
    }, delay);
    return wasDark;
  }

  function stop(): void {
    ignoreKeys();
    unwatch();
    wake();
  }

  const unwatch = watchContent(lcd, restart, stop);
  const ignoreKeys = onRouse(lcd, restart);
  restart();
  return { stop };
}
