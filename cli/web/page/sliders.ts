// A slider and a number field for each thing that the program measures.
import { create, element, listView, setText } from "./dom.js";
import { act } from "./link.js";
import type { SliderState } from "../state";

/** The simulator's answer lags behind a hand by less than this. */
const LAG_MS = 300;
/** Of an analog pin's range: a sensor such as an LM35 stays at the bottom of it. */
const LOW_PARTS = [1 / 8, 1 / 4, 1 / 2];
/** How many steps a slider covers, for a sensor whose whole range has too many. */
const STEPS = 400;

/** The part of the whole range that suits a value. */
function rangeFor(value: number, { unit, min, max, step }: SliderState): [from: number, to: number] {
  if (!unit) return [min, LOW_PARTS.find((part) => value > 0 && value < 0.8 * part) ?? max];
  const width = Math.min(STEPS * step, max - min);
  const round = width / 4;
  const from = Math.min(Math.max(Math.round((value - width / 2) / round) * round, min), max - width);
  return [from, from + width];
}

const tidy = (value: number): string => String(Number(value.toFixed(4)));

function makeSlider(first: SliderState): [HTMLElement, (state: SliderState) => void] {
  const { name, label, unit, min, max, step } = first;
  const range = create("input", { type: "range", ariaLabel: label, step: `${step}` });
  const field = create("input", { type: "number", ariaLabel: `${label}, as a number`, step: `${step}` });
  const [low, high] = [create("small"), create("small")];
  let latest = first.value;
  let touchedAt = -Infinity;

  function fit(value: number): void {
    [range.min, range.max] = rangeFor(value, first).map(tidy);
    range.valueAsNumber = value;
    setText(low, range.min);
    setText(high, range.max);
  }

  function follow(): void {
    if (performance.now() - touchedAt < LAG_MS || range.matches(":active")) return;
    if (latest < Number(range.min) || latest > Number(range.max)) fit(latest);
    range.valueAsNumber = latest;
    if (document.activeElement !== field) field.value = tidy(latest);
  }

  function set(value: number): void {
    touchedAt = performance.now();
    field.value = tidy(value);
    void act({ type: "slide", name, value });
    setTimeout(follow, LAG_MS + 1);
  }

  range.addEventListener("input", () => set(range.valueAsNumber));
  // Letting go at either end brings the next part of the range.
  range.addEventListener("change", () => [range.min, range.max].includes(range.value) && fit(range.valueAsNumber));
  field.addEventListener("change", () => {
    if (Number.isNaN(field.valueAsNumber)) return;
    set(Math.min(Math.max(field.valueAsNumber, min), max));
    fit(field.valueAsNumber);
  });
  field.addEventListener("keydown", ({ key }) => key === "Enter" && field.blur());
  field.addEventListener("blur", follow);
  fit(latest);

  return [
    create(
      "div",
      {},
      create("span", {}, label),
      create("div", { className: "track" }, low, range, high),
      create("label", {}, field, ` ${unit}`),
    ),
    ({ value }) => {
      latest = value;
      follow();
    },
  ];
}

export const showSliders = listView(element("sliders"), ({ name }) => name, makeSlider);
