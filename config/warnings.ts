// What is allowed in a setup, but may cost the user an evening or a pin.
import { pinTitle, usesOf } from "./board-pins";
import { BOARD_VOLTS } from "./board-profile";
import { BOARDS } from "./boards";
import { findPanel } from "./panels";
import { allPinsOf } from "./setup";
import type { Setup } from "./setup";

/** The part of its supply that a 74HC input needs for a high. */
const HC_HIGH = 0.7;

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

export function levelWarnings({ board, options, wiring }: Setup): string[] {
  const { name, vih, nativeI2c } = findPanel(options);
  const vdd = options.vdd ?? 5;
  const warnings: string[] = [];
  const behindBackpack = wiring.bus === "i2c" ? !nativeI2c : "latch" in wiring;
  if (vih !== undefined && vih > BOARD_VOLTS && !behindBackpack) {
    warnings.push(
      `logic level: at ${vdd} V the ${name} needs ${vih.toFixed(1)} V for a high, and the board gives ${BOARD_VOLTS} V; use a level shifter`,
    );
  }
  if (wiring.bus === "spi" && wiring.latch && vdd * HC_HIGH > BOARD_VOLTS)
    warnings.push(
      `logic level: at ${vdd} V a 74HC595 needs ${(vdd * HC_HIGH).toFixed(1)} V for a high, and the board gives ${BOARD_VOLTS} V; use a level shifter, or a 74HCT595`,
    );
  const driven =
    wiring.bus === "i2c" ? [wiring.scl, wiring.sda] : wiring.bus === "parallel" && wiring.rw ? wiring.data : [];
  const exposed = driven.filter((pin) => !BOARDS[board].tolerates5V(pin));
  if (vdd > BOARD_VOLTS + 0.3 && exposed.length) {
    const source = wiring.bus === "i2c" ? "pull-ups on the display put" : "with rw wired the display puts";
    warnings.push(
      `logic level: ${source} ${vdd} V on ${exposed.join(", ")}, which damages a pin that is not 5 V tolerant; use a level shifter`,
    );
  }
  return warnings;
}
