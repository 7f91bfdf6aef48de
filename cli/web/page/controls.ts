// Shows the keys, the knob, the pins and the sliders.
import { create, element, listView, setNotice, setText } from "./dom.js";
import { keyboardHint } from "./keyboard.js";
import { act } from "./link.js";
import { showSliders } from "./sliders.js";
import { makeSwitch } from "./switches.js";
import type { ButtonState, ControlsState, PinState } from "../state";

const FACES = new Map(Object.entries({ up: "▲", down: "▼", left: "◀", right: "▶", select: "Select", back: "Back" }));

const showHeld = (button: HTMLElement, held = false): void => button.setAttribute("aria-pressed", String(held));

/** `area` is its place in the grid. */
type KeyState = ButtonState & { area: string };

function keysView(id: string): (keys: KeyState[]) => void {
  const show = listView<KeyState>(
    element(id),
    ({ name, area }) => `${name} ${area}`,
    ({ name, area }) => {
      const button = makeSwitch(
        create("button", { className: "switch", ariaLabel: name }, FACES.get(name) ?? name),
        name,
      );
      button.style.gridArea = area;
      return [button, ({ held }) => showHeld(button, held)];
    },
  );
  return (keys) => {
    element(id).hidden = !keys.length;
    show(keys);
  };
}

const [showKeys, showMatrix] = [keysView("keypad"), keysView("matrix")];

const showPins = listView<PinState>(
  element("pins"),
  ({ label }) => label,
  ({ name, label }) => {
    const button = makeSwitch(create("button", { className: "switch" }, label), name);
    const latch = create("input", { type: "checkbox", ariaLabel: `Keep ${label} pressed` });
    const level = create("output");
    latch.addEventListener("change", () => void act({ type: "keep", name, kept: latch.checked }));
    let wasKept = false;
    return [
      create("div", {}, button, level, create("label", {}, latch, " Keep")),
      ({ held, high, kept }) => {
        // A state from before the click must not undo it.
        if (kept !== wasKept) latch.checked = wasKept = kept;
        showHeld(button, held);
        setText(level, high ? "high" : "low");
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
  const { keys, matrix, knob, pins, sliders, outputs } = controls;
  element("encoder").hidden = !knob;
  element("push").hidden = !knob?.button;
  element("parts").hidden = !(pins.length + sliders.length + outputs.length);
  showHeld(element("push"), knob?.button?.held);
  showKeys(keys.map((key) => ({ ...key, area: key.name })));
  showMatrix(matrix.flatMap((keys, row) => keys.map((key, col) => ({ ...key, area: `${row + 1} / ${col + 1}` }))));
  showPins(pins);
  showSliders(sliders);
  showOutputs(outputs);
  setNotice(element("hint"), keyboardHint(controls));
}
