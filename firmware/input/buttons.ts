// A button for each key.
import { pinOf, watchButton } from "./contact";
import { KEY_NAMES, keysIn } from "./names";
import { repeater } from "./repeat";
import type { ButtonPins, Key, Keys } from "../api/input";

export function openButtons(pins: ButtonPins<Pin>): Keys {
  const names = keysIn("pins", pins, KEY_NAMES);
  const checked = names.map((key) => pinOf(key, pins[key]));
  const keys = {
    close(): void {
      stops.splice(0).forEach((stop) => stop());
      hold();
    },
  } as Keys;
  const hold = repeater(keys);
  let latest: Key;
  const stops = names.map((key, index) =>
    watchButton(checked[index], (pressed) => {
      if (pressed) hold((latest = key));
      else if (key == latest) hold();
    }),
  );
  return keys;
}
