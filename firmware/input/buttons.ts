// A button for each key.
import { claimPin } from "../support/pins";
import { watchButton } from "./contact";
import { KEY_NAMES, keysIn } from "./names";
import { repeater } from "./repeat";
import type { ButtonPins, Key, Keys } from "../api/input";

export function openButtons(pins: ButtonPins<Pin>): Keys {
  const names = keysIn("pins", pins, KEY_NAMES);
  const taken: Pin[] = [];
  names.forEach((key) => claimPin(taken, key, pins[key]));
  const keys = {
    close(): void {
      stops.splice(0).forEach((stop) => stop());
      hold();
    },
  } as Keys;
  const hold = repeater(keys);
  let latest: Key;
  const stops = names.map((key, index) =>
    watchButton(taken[index], (pressed) => {
      if (pressed) hold((latest = key));
      else if (key == latest) hold();
    }),
  );
  return keys;
}
