import type { Page } from "./types";

/** The program may have changed something, so every line is to be worked out afresh. */
export function forgetLines(page: Page): void {
  page.measured = [];
  page.titleRow = undefined;
}
