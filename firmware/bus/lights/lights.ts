// Adds the light and contrast that the wiring has to a display's buses.
import { refuse } from "../../support/checks";
import { claimPin } from "../../support/pins";
import { unload } from "../../support/unload";
import { addLightChip, candidateLamps } from "./chips";
import { contrastOn, lampOn } from "./pins";
import type { LightPins } from "../../api/light";
import type { Bus } from "../bus";
import type { ChipChoice } from "./chips";

const USUAL_CONTRAST = 0.5;

type Given = LightPins<unknown> & ChipChoice & { controller?: string };

/** An OLED has neither a backlight nor a V0, and an ST703x makes its own V0. */
function refuseLacking(given: Given): void {
  const controller = "" + given.controller;
  const oled = controller == "WS0010" || controller == "US2066";
  const lacking: (keyof Given)[] = oled ? ["backlight", "backlightChip", "contrast"] : [];
  if (controller == "ST7032" || controller == "ST7036") lacking.push("contrast");
  lacking.forEach((name) => given[name] != null && refuse(name, "left out on the " + controller, given[name]));
}

/** The pins that the display's own signals take. */
function busPins(wiring: object): Pin[] {
  const given = wiring as Record<string, unknown>;
  const pins = ["rs", "rw", "e", "e2", "cs", "latch", "scl", "sda"].map((name) => given[name]);
  return pins.concat(given.data).map((pin) => Pin(pin)!);
}

/** Checks everything first, and only then has the buses opened. */
export function withLights(wiring: { i2c?: I2C }, options: object, open: () => Bus[]): Bus[] {
  const given: Given = Object.assign({}, options, wiring as Given);
  refuseLacking(given);
  const i2c = wiring.i2c;
  const taken = busPins((i2c && i2c._options) || wiring);
  const lamp =
    given.backlight == null ? undefined : lampOn(claimPin(taken, "backlight", given.backlight), given.backlightMode);
  const contrast = given.contrast == null ? undefined : contrastOn(claimPin(taken, "contrast", given.contrast));
  if (!lamp && given.backlightMode != null) refuse("backlightMode", "beside a backlight pin", given.backlightMode);
  const named = given.backlightChip || given.backlightAddress;
  if (named && !i2c) refuse(given.backlightChip ? "backlightChip" : "backlightAddress", "used with connectI2C", named);
  const lamps = i2c && (named || given.lamps) && candidateLamps(given);
  if (lamps && lamp) refuse("backlight", "left out where a chip drives the light", given.backlight);

  const buses = open();
  if (lamps) addLightChip(buses[0], i2c, lamps, given.mono);
  if (lamp) (buses[0].light = lamp)(1);
  if (contrast) (buses[0].setContrast = contrast)(USUAL_CONTRAST);
  unload("light-wiring");
  return buses;
}
