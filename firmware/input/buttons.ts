// A button for each key.
import { isGrounded, pinOf, releaseButton, watchButton } from "./contact";
import { KEY_NAMES, keysIn } from "./names";
import { repeater } from "./repeat";
import type { Button } from "./contact";
import type { ButtonPins, Key, Keys } from "../api/input";

export function buttons(pins: ButtonPins<Pin>): Keys {
  const names = keysIn("pins", pins, KEY_NAMES);
  const keys = {
    close(): void {
      all.splice(0).forEach(releaseButton);
      hold();
    },
  } as Keys;
  const hold = repeater(keys, (key) => isGrounded(pinOf(key, pins[key as Key])));
  let latest: Key;

  function onChange(this: Button, pressed: boolean): void {
    const key = names[all.indexOf(this)];
    if (pressed) hold((latest = key));
    else if (key == latest) hold();
  }

  const all = names.map((key) => pinOf(key, pins[key])).map((pin) => watchButton(pin, onChange));
  return keys;
}
