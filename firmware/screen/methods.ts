import { put, sendFrame, sendRow, show, splitRows } from "./frames";
import { standIns } from "./stand-ins";
import { clear, flow, home, print, printLines, setCursor } from "./typing";
import type { ScreenEvent } from "./events";
import type { Screen } from "./screen";

function tell(this: Screen, event: ScreenEvent): void {
  if (this.watchers) this.watchers.forEach((watcher) => watcher(event));
}

/**
 * Shared by all displays, and looked up in this order. They are not closures, each of which would keep alive every
 * variable that it can see. Nor are their helpers plain functions, which the minifier would inline for all to skip.
 */
export const screenMethods = {
  show,
  sendRow,
  print,
  setCursor,
  flow,
  sendFrame,
  put,
  clear,
  home,
  tell,
  splitRows,
  printLines,
  __proto__: standIns,
};
