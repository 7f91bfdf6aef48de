// The everyday methods that not every program needs.
import { isTall, shiftDisplay, storeGlyph } from "../controller/operations";
import { refuse, wholeNumber } from "../support/checks";
import { flag, oneOf } from "../support/choices";
import { createDecoder } from "../text/decoder";
import { setForeign } from "../text/foreign";
import { defineGlyph } from "../text/own-glyphs";
import { vacate } from "../text/slots";
import { WRITTEN } from "./events";
import { sendLight, setLook } from "./look";
import type { Lcd, Light } from "../api";
import type { Screen } from "./screen";

function bytesOf(name: string, value: unknown): string {
  const list = value as ArrayLike<number>;
  if (!list || typeof list != "object" || list.length == null) refuse(name, "an array", value);
  for (let index = 0; index < list.length; index++) wholeNumber(name + "[" + index + "]", list[index], 0, 0xff);
  return E.toString(list);
}

export function printRaw(screen: Screen, value: unknown): void {
  screen.flow(typeof value == "string" ? E.toString(value, "") : bytesOf("bytes", value));
  screen.tell(WRITTEN);
}

export function createChar(screen: Screen, slot: number | string, rows: unknown): void {
  if (typeof slot == "string") {
    screen.asked = [];
    return defineGlyph(screen, screen.decoder || createDecoder(screen), slot, rows as string[]);
  }
  const tall = isTall(screen.chips[0]);
  const glyph = wholeNumber("slot", slot, 0, 7) & (tall ? 6 : 7);
  const dots = bytesOf("rows", rows);
  wholeNumber("the number of rows", dots.length, 7, tall ? 11 : 8);
  // From now on codes 0 to 7 are common enough to skip the decoder.
  if (!screen.reserved) setForeign(screen, screen.foreign.replace("[^", "[^\\0-\x07"));
  screen.reserved = screen.reserved! | (1 << glyph);
  if (screen.decoder && screen.decoder.slots[glyph]) {
    screen.asked = [];
    vacate(screen, glyph);
  }
  screen.chips.forEach((chip) => storeGlyph(chip, glyph, dots));
  screen.tell(WRITTEN);
}

export function cursor(screen: Screen, style: unknown): void {
  setLook(screen, { cursorStyle: oneOf("style", style, ["off", "block", "line", "both"]) });
}

export function display(screen: Screen, on: unknown): void {
  setLook(screen, { blanked: !flag("on", on) });
}

function isFraction(value: unknown): boolean {
  return value === +value! && value >= 0 && value <= 1;
}

export function backlight(screen: Screen, light?: Light): Light | undefined {
  if (light === undefined) return !screen.look || screen.look.lighting;
  if (
    light !== !!light &&
    !isFraction(light) &&
    !(/^#[\da-f]+$/i.test(light as string) && (light as string).length == 7)
  )
    refuse("light", "true, false, 0 to 1 or #rrggbb", light);
  setLook(screen, { lighting: light });
  sendLight(screen);
}

export function contrast(screen: Screen, level: number): void {
  const chip = screen.chips[0];
  const setter = chip.setContrast ? chip : chip.bus;
  if (!isFraction(level)) refuse("contrast", "0 to 1", level);
  if (!setter.setContrast) refuse("contrast", "wired to a pin", "left out");
  setter.setContrast(level);
  screen.tell(WRITTEN);
}

/** Darkens display and backlight without changing what `display` and `backlight` have set. */
export function sleep(lcd: Lcd, on: boolean): void {
  setLook(lcd as Screen, { asleep: on });
  sendLight(lcd as Screen);
}

export function scroll(screen: Screen, cells: number): void {
  wholeNumber("n", cells, -1e6, 1e6);
  screen.chips.forEach((chip) => shiftDisplay(chip, -cells));
  setLook(screen);
}
