// The methods that change how the text looks.
import { shiftDisplay } from "../../controller/display/operations";
import { refuse, wholeNumber } from "../../support/checks";
import { flag, oneOf } from "../../support/choices";
import { WRITTEN, tell } from "../events";
import { sendLight, setLook } from "./look";
import type { Lcd, Light } from "../../api";
import type { Screen } from "../screen";

export function cursor(this: Screen, style: unknown): void {
  setLook(this, { cursorStyle: oneOf("style", style, ["off", "block", "line", "both"]) });
}

export function display(this: Screen, on: unknown): void {
  setLook(this, { blanked: !flag("on", on) });
}

function isFraction(value: unknown): boolean {
  return typeof value == "number" && value >= 0 && value <= 1;
}

export function backlight(this: Screen, light?: Light): Light | undefined {
  if (light === undefined) return !this.look || this.look.lighting;
  if (
    light !== !!light &&
    !isFraction(light) &&
    !(/^#[\da-f]+$/i.test(light as string) && (light as string).length == 7)
  )
    refuse("light", "true, false, 0 to 1 or #rrggbb", light);
  setLook(this, { lighting: light });
  sendLight(this);
}

export function contrast(this: Screen, level: number): void {
  const chip = this.chips[0];
  const setter = chip.setContrast ? chip : chip.bus;
  if (!isFraction(level)) refuse("contrast", "0 to 1", level);
  if (!setter.setContrast) refuse("contrast", "wired to a pin", "left out");
  setter.setContrast(level);
  tell(this, WRITTEN);
}

export function scroll(this: Screen, cells: number): void {
  wholeNumber("n", cells, -1e6, 1e6);
  this.chips.forEach((chip) => shiftDisplay(chip, -cells));
  setLook(this);
}

/** Darkens display and backlight without changing what `display` and `backlight` have set. */
export function sleep(lcd: Lcd, on: boolean): void {
  setLook(lcd as Screen, { asleep: on });
  sendLight(lcd as Screen);
}
