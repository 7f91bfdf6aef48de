// The board's pins that reach a display's backlight and its V0.
import { BOARD_VOLTS } from "../config/board-profile";
import type { Board } from "./board/board";
import type { Wire } from "./board/pins";
import type { Display } from "./display/display";
import type { LightPins } from "../firmware/api";

/** V0 of glass with no sheet, at its best contrast. */
const USUAL_V0 = 0.5;
/** From blank to black. */
const CONTRAST_RANGE_VOLTS = 1.6;

/** The part of the time that a wire is high, if something pulls it to `floating` when the board lets go. */
function highPart(wire: Wire, floating: boolean): number {
  return wire.pwm?.duty ?? Number(wire.driven ?? floating);
}

function follow(wire: Wire, update: () => void): void {
  wire.listeners.push(update);
  update();
}

function attachLamp({ clock }: Board, display: Display, wire: Wire, mode: LightPins<string>["backlightMode"]): void {
  let shorted = false;
  follow(wire, () => {
    const high = highPart(wire, mode === "active-low" || mode === "open-drain");
    const level = mode === "active-low" ? 1 - high : high;
    display.drivenLight = [level, level, level];
    // On a keypad shield the pin meets a transistor's base, with no resistor between.
    const drivenHigh = mode === "open-drain" && (wire.driven === true || (wire.mode === "output" && high > 0));
    if (drivenHigh && !shorted)
      display.journal.report(
        "light",
        clock.now,
        `the open-drain backlight pin ${wire.name} was driven high, which shorts it`,
      );
    shorted = drivenHigh;
  });
}

/** A V0 that nothing drives drifts up to VDD, and the glass is blank. */
function attachContrast(display: Display, wire: Wire, vdd: number): void {
  const best = display.panel.contrastVolts ?? vdd - USUAL_V0;
  follow(wire, () => {
    const v0 = wire.driven === undefined ? vdd : highPart(wire, true) * BOARD_VOLTS;
    display.contrast = Math.min(Math.max(0.5 + (vdd - v0 - best) / CONTRAST_RANGE_VOLTS, 0), 1);
  });
}

export function attachLightPins(board: Board, display: Display, wiring: LightPins<string>, vdd = 5): void {
  if (wiring.backlight) attachLamp(board, display, board.pins.get(wiring.backlight), wiring.backlightMode);
  if (wiring.contrast) attachContrast(display, board.pins.get(wiring.contrast), vdd);
}
