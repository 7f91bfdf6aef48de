import { running } from "./connections";
import type { Lcd } from "../api";
import type { Watcher } from "./events";
import type { Screen } from "./screen";

/** For whatever has a timer: it must stop that when the screen is closed. Returns a function that ends the watching. */
export function watch(lcd: Lcd, watcher: Watcher): () => void {
  const screen = lcd as Screen;
  if (!running().includes(screen)) running().push(screen);
  screen.watchers = (screen.watchers || []).concat(watcher);
  return () => {
    screen.watchers = screen.watchers!.filter((other) => other !== watcher);
  };
}
