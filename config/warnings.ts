// What is allowed in a setup, but may cost the user an evening or a pin.
import { pinTitle, usesOf } from "./board-pins";
import { BOARDS } from "./boards";
import { levelProblems } from "./levels";
import { allPinsOf } from "./setup";
import type { Setup } from "./setup";

function worriesAbout(setup: Setup, key: string, pin: string): string[] {
  const { risky, invertedPins, pullLessPins, dacPins, defaults } = BOARDS[setup.board];
  const uses = usesOf(setup, key);
  const isLight = key === "wiring.backlight" && !uses.includes("openDrain");
  const isHarmless = /^wiring\.e2?$/.test(key) && pin === defaults.parallel.e2;
  return [
    !isHarmless && risky[pin],
    uses.includes("output") &&
      invertedPins?.includes(pin) &&
      "is one that Espruino inverts: the display gets the opposite of each level",
    uses.includes("key") && pullLessPins?.includes(pin) && "has no pull-up: fit a resistor of 10 k to 3.3 V",
    isLight && dacPins?.includes(pin) && "gives a voltage rather than pulses, so a transistor on it cannot dim",
  ].filter((worry) => typeof worry === "string");
}

export function pinWarnings(setup: Setup): string[] {
  return allPinsOf(setup).flatMap(([key, pin]) => {
    const worries = worriesAbout(setup, key, pin);
    return worries.length ? `${key}: ${pinTitle(BOARDS[setup.board], pin)} ${worries.join(", and ")}` : [];
  });
}

export function levelWarnings(setup: Setup): string[] {
  return levelProblems(setup).map(({ text }) => `logic level: ${text}`);
}
