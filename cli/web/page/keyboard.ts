// Works the device from the keyboard.
import { turn } from "./knob.js";
import { act } from "./link.js";
import { hold } from "./switches.js";
import type { ButtonState, ControlsState } from "../state";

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
const ON_A_TELEPHONE: Record<string, string | undefined> = { select: "#", back: "*" };
const DETENTS: Record<string, number | undefined> = { up: -1, left: -1, down: 1, right: 1 };
const TEXT_FIELDS = "textarea, input:not([type=checkbox], [type=range])";

export function keyboardHint({ keys, matrix, knob, pins }: ControlsState): string {
  const hints = [
    keys.length ? "the arrows, Enter and Esc work the keys" : knob && "the arrows turn the knob",
    knob?.button && !keys.length && "Enter pushes it, and Esc is a long push",
    matrix.length && "type the keypad's characters",
    pins.length &&
      !matrix.length &&
      (pins.length > 1 ? `1 to ${Math.min(pins.length, 9)} press the pins` : "1 presses the pin"),
  ].filter(Boolean);
  return hints.length ? `On the keyboard: ${hints.join("; ")}.` : "";
}

/** The switch that a key of the keyboard stands for. */
function switchFor(key: string, { keys, matrix, knob, pins }: ControlsState): ButtonState | undefined {
  const named = (name?: string): ButtonState | undefined =>
    [...keys, ...matrix.flat()].find((each) => each.name === name);
  const meaning = KEYS[key] ?? "";
  if (!meaning) return matrix.length ? (named(key) ?? named(key.toUpperCase())) : pins[Number(key) - 1];
  if (knob) return named(meaning) ?? (meaning === "select" ? knob.button : undefined);
  return named(meaning) ?? named(ON_A_TELEPHONE[meaning]);
}

/** Returns whether the device has a use for the key. */
function work({ key, code, repeat }: KeyboardEvent, controls: ControlsState): boolean {
  const { knob } = controls;
  const name = KEYS[key] ?? "";
  const button = switchFor(key, controls);
  if (button) hold(button.name, `key ${code}`, true);
  else if (knob && DETENTS[name]) turn(DETENTS[name]);
  else if (knob?.button && name === "back") {
    if (!repeat) void act({ type: "longPush" });
  } else return false;
  return true;
}

/** Whether a control that was reached with Tab has its own use for the key. */
function wants(control: HTMLElement, key: string): boolean {
  if (control.matches("select, pre, figure, [type=range]")) return key !== "Escape";
  return control.matches("button, input") && KEYS[key] === "select";
}

/** A field takes all typing. Any other control that was merely clicked leaves the keyboard to the device. */
export function listenToKeyboard(controls: () => ControlsState | undefined): void {
  let wasClicked = false;
  addEventListener("pointerdown", () => (wasClicked = true));
  addEventListener("keydown", (event) => {
    const { key, ctrlKey, altKey, metaKey } = event;
    const target = event.target as HTMLElement;
    const state = controls();
    if (key === "Tab") wasClicked = false;
    if (target.matches(TEXT_FIELDS)) return key === "Escape" ? target.blur() : undefined;
    if (!state || ctrlKey || altKey || metaKey) return;
    if (!wasClicked && wants(target, key)) {
      if (!target.dataset.switch) return;
      hold(target.dataset.switch, `key ${event.code}`, true);
    } else if (!work(event, state)) return;
    event.preventDefault();
    if (wasClicked) target.blur();
  });
}
