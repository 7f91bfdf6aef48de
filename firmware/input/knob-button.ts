// The button of a knob: a click is "select", and a long press "back".
import { isGrounded, releaseButton, stopTimer, watchButton } from "./contact";
import type { Button } from "./contact";
import type { Keys } from "../api/input";

/** In milliseconds. */
const LONG_PRESS = 500;

export interface KnobButton {
  button: Button;
  close(): void;
}

export function knobButton(keys: Keys, pin: Pin): KnobButton {
  /** When the press began, until it has had its key. */
  let pressedAt: number | undefined;
  let holding: number | undefined;

  function onHeld(): void {
    holding = undefined;
    // After a slow listener this is due before the release has been reported.
    if (isGrounded(pin)) pressedAt = void keys.emit("key", "back");
  }

  const button = watchButton(pin, (pressed) => {
    if (pressedAt != null) keys.emit("key", button.movedAt! - pressedAt < LONG_PRESS / 1000 ? "select" : "back");
    stopTimer(holding);
    pressedAt = pressed ? button.movedAt : undefined;
    holding = pressed ? setTimeout(onHeld, LONG_PRESS) : undefined;
  });
  return {
    button,
    close(): void {
      stopTimer(holding);
      releaseButton(button);
    },
  };
}
