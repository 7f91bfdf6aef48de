// Where a board's 3.3 V and a display's supply do not go together.
import { BOARD_VOLTS } from "./board-profile";
import { BOARDS } from "./boards";
import { findPanel } from "./panels";
import { pinsOf } from "./setup";
import type { Setup } from "./setup";

/** The part of its supply that a 74HC input needs for a high. */
const HC_HIGH = 0.7;

export interface LevelProblem {
  /** The board's pins that need a level shifter. */
  pins: string[];
  text: string;
}

export function levelProblems({ board, options, wiring }: Setup): LevelProblem[] {
  const { name, vih, nativeI2c } = findPanel(options);
  const vdd = options.vdd ?? 5;
  const problems: LevelProblem[] = [];
  const isLatched = "latch" in wiring;
  const [receiver, high] = isLatched ? ["a 74HC595", vdd * HC_HIGH] : [`the ${name}`, vih ?? 0];
  // On I2C it is the pull-ups that make a high.
  if (high > BOARD_VOLTS && (wiring.bus !== "i2c" || nativeI2c)) {
    problems.push({
      pins: pinsOf(wiring).flatMap(([key, pin]) => (key === "backlight" || key === "contrast" ? [] : pin)),
      text: `at ${vdd} V ${receiver} needs ${high.toFixed(1)} V for a high, and the board gives ${BOARD_VOLTS} V; use a level shifter${isLatched ? ", or a 74HCT595" : ""}`,
    });
  }
  const driven =
    wiring.bus === "i2c" ? [wiring.scl, wiring.sda] : wiring.bus === "parallel" && wiring.rw ? wiring.data : [];
  const exposed = driven.filter((pin) => !BOARDS[board].tolerates5V(pin));
  if (vdd > BOARD_VOLTS + 0.3 && exposed.length) {
    const source = wiring.bus === "i2c" ? "pull-ups on the display put" : "with rw wired the display puts";
    problems.push({
      pins: exposed,
      text: `${source} ${vdd} V on ${exposed.join(", ")}, which damages a pin that is not 5 V tolerant; use a level shifter`,
    });
  }
  return problems;
}
