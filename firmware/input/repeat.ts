import type { Keys } from "../api/input";

/** In milliseconds: the wait for the first repeat, for the second, and the shortest. */
const DELAY = 400;
const SLOWEST = 150;
const FASTEST = 40;
const SPEED_UP = 0.9;

/**
 * Returns the function to tell which key is held now, if any. It emits that key, and an arrow again, ever faster.
 * `isHeld` looks afresh: after a slow listener, a repeat is due before the release has been reported.
 */
export function repeater(keys: Keys<string>, isHeld: (key: string) => boolean): (key?: string) => void {
  let timer: number | undefined;

  function repeat(key: string, wait: number, streak: number): void {
    timer = setTimeout(() => {
      timer = undefined;
      if (!isHeld(key)) return;
      keys.emit("key", key, undefined, streak);
      repeat(key, E.clip(wait * SPEED_UP, FASTEST, SLOWEST), streak + 1);
    }, wait);
  }

  return (key) => {
    if (timer) clearTimeout(timer);
    timer = undefined;
    if (!key) return;
    keys.emit("key", key);
    if (key == "up" || key == "down" || key == "left" || key == "right") repeat(key, DELAY, 1);
  };
}
