import { repeater } from "./repeat";
import type { Key, Keys } from "../api/input";

/** Keys that raise no interrupt. `read` says which is held, and is believed when it says the same twice running. */
export function polled(read: () => Key | undefined, period: number): Keys {
  let last: Key | undefined;
  let held: Key | undefined;
  let timer = setInterval(() => {
    const key = read();
    if (key == last && key != held) hold((held = key));
    last = key;
  }, period);
  const keys = {
    close(): void {
      if (timer) clearInterval(timer);
      timer = 0;
      hold();
    },
  } as Keys;
  const hold = repeater(keys, (key) => read() == key);
  return keys;
}
