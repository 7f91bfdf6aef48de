import { refuse } from "../support/checks";
import type { Lcd } from "../api";

export const LONGEST_DELAY = 864e5;

export function checkLcd(lcd: Lcd): void {
  if (!lcd || !lcd.show) refuse("lcd", "a connected display", lcd);
}
