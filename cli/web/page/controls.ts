// Shows the keys, the knob, the pins and the sliders.
import { create, element, listView, setNotice, setText } from "./dom.js";
import { keyboardHint } from "./keyboard.js";
import { act } from "./link.js";
import { forget, hold, isHeldBy, makeSwitch } from "./switches.js";
import type { ButtonState, ControlsState, PinState, SliderState } from "../state";

const FACES: Record<string, string> = { up: "▲", down: "▼", left: "◀", right: "▶", select: "Select", back: "Back" };
const LATCH = "latch";

const showHeld = (button: HTMLElement, held = false): void => button.setAttribute("aria-pressed", String(held));

const showKeys = listView<ButtonState>(
  element("keypad"),
  ({ name }) => name,
  ({ name }) => {
    const button = makeSwitch(create("button", { className: "switch", ariaLabel: name }, FACES[name]), name);
    button.style.gridArea = name;
    return [button, ({ held }) => showHeld(button, held)];
  },
);

const showPins = listView<PinState>(
  element("pins"),
  ({ label }) => label,
  ({ name, label }) => {
    const button = makeSwitch(create("button", { className: "switch" }, label), name);
    const latch = create("input", { type: "checkbox", ariaLabel: `Keep ${label} pressed` });
    const level = create("output");
    let wasHeld = false;
    latch.addEventListener("change", () => hold(name, LATCH, latch.checked));
    return [
      create("div", {}, button, level, create("label", {}, latch, " Keep")),
      ({ held, high }) => {
        if (wasHeld && !held) forget(name, LATCH);
        wasHeld = held;
        latch.checked = isHeldBy(name, LATCH);
        showHeld(button, held);
        setText(level, high ? "high" : "low");
      },
    ];
  },
);

const showSliders = listView<SliderState>(
  element("sliders"),
  ({ name }) => name,
  ({ name, label, unit, min, max, step }) => {
    const range = create("input", { type: "range", ariaLabel: label, min: `${min}`, max: `${max}`, step: `${step}` });
    const reading = create("output");
    const decimals = Math.ceil(-Math.log10(step));
    range.addEventListener("input", () => void act({ type: "slide", name, value: range.valueAsNumber }));
    return [
      create("label", {}, label, range, reading),
      ({ value }) => {
        // The simulator's answer lags behind a hand that is moving it.
        if (!range.matches(":active, :focus-visible")) range.valueAsNumber = value;
        setText(reading, Number(value).toFixed(decimals) + unit);
      },
    ];
  },
);

const showOutputs = listView<ControlsState["outputs"][number]>(
  element("outputs"),
  ({ label }) => label,
  ({ label }) => {
    const [lamp, level] = [create("i", { className: "lamp" }), create("output")];
    return [
      create("span", {}, lamp, label, level),
      ({ duty }) => {
        const percent = `${Math.round(duty * 100)}%`;
        lamp.style.setProperty("--duty", percent);
        setText(level, ["low", "high"][duty] ?? percent);
      },
    ];
  },
);

export function showControls(controls: ControlsState): void {
  const { keys, knob, pins, sliders, outputs } = controls;
  element("keypad").hidden = !keys.length;
  element("encoder").hidden = !knob;
  element("push").hidden = !knob?.button;
  element("parts").hidden = !(pins.length + sliders.length + outputs.length);
  showHeld(element("push"), knob?.button?.held);
  showKeys(keys);
  showPins(pins);
  showSliders(sliders);
  showOutputs(outputs);
  setNotice(element("hint"), keyboardHint(controls));
}
