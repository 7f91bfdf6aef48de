// Works the device from the keyboard.
import { turn } from "./knob.js";
import { hold, release } from "./switches.js";
import type { ControlsState } from "../state";

const KEYS: Record<string, string | undefined> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  Enter: "select",
  " ": "select",
  Escape: "back",
  Backspace: "back",
};
const DETENTS: Record<string, number | undefined> = { up: -1, left: -1, down: 1, right: 1 };
/** A knob's button means "back" when it is held for this long. */
const LONG_PRESS_MS = 800;

export function keyboardHint({ keys, knob, pins }: ControlsState): string {
  const hints = [
    keys.length ? "the arrows, Enter and Esc work the keys" : knob && "the arrows turn the knob",
    knob?.button && !keys.length && "Enter pushes it, and Esc is a long push",
    pins.length && (pins.length > 1 ? `1 to ${Math.min(pins.length, 9)} press the pins` : "1 presses the pin"),
  ].filter(Boolean);
  return hints.length ? `On the keyboard: ${hints.join("; ")}.` : "";
}

/** Returns whether the device has a use for the key. */
function work({ key, code, repeat }: KeyboardEvent, { keys, knob, pins }: ControlsState): boolean {
  const name = KEYS[key] ?? "";
  const pin = /^[1-9]$/.test(key) ? pins[Number(key) - 1] : undefined;
  const button = pin ?? keys.find((each) => each.name === name) ?? (name === "select" ? knob?.button : undefined);
  if (button) hold(button.name, `key ${code}`, true);
  else if (knob && DETENTS[name]) turn(DETENTS[name]);
  else if (knob?.button && name === "back") {
    if (repeat) return true;
    hold(knob.button.name, "long press", true);
    setTimeout(release, LONG_PRESS_MS, "long press");
  } else return false;
  return true;
}

export function listenToKeyboard(controls: () => ControlsState | undefined): void {
  addEventListener("keydown", (event) => {
    const target = event.target as HTMLElement;
    const isField = target.matches("textarea, select, input:not([type=checkbox]), pre");
    if (isField && event.key === "Escape") return target.blur();
    const isTargets = isField || (target.matches("button, input") && KEYS[event.key] === "select");
    const state = controls();
    if (state && !isTargets && !event.ctrlKey && !event.altKey && !event.metaKey && work(event, state))
      event.preventDefault();
  });
  // A click on a button must not keep the keyboard from the device.
  addEventListener("mousedown", (event) => {
    if (!(event.target as HTMLElement).matches("#bench button, nav button")) return;
    event.preventDefault();
    (document.activeElement as HTMLElement | null)?.blur();
  });
}
