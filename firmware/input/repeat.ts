import type { Key, Keys } from "../api/input";

/** In milliseconds: the wait for the first repeat, for the second, and the shortest. */
const DELAY = 400;
const SLOWEST = 150;
const FASTEST = 40;
const SPEED_UP = 0.9;

/** Returns the function to tell which key is held now, if any. It emits that key, and an arrow again, ever faster. */
export function repeater(keys: Keys): (key?: Key) => void {
  let timer: number | undefined;

  function strike(key: Key, wait: number): void {
    keys.emit("key", key);
    if (key != "select" && key != "back")
      timer = setTimeout(() => strike(key, E.clip(wait * SPEED_UP, FASTEST, SLOWEST)), wait);
  }

  return (key) => {
    if (timer) clearTimeout(timer);
    timer = undefined;
    if (key) strike(key, DELAY);
  };
}
