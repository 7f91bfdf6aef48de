// Adds the light and contrast that the wiring has to a display's buses.
import { refuse } from "../../support/checks";
import { claimPin } from "../../support/pins";
import { addLightChip, candidateLamps } from "./chips";
import { contrastOn, lampOn } from "./pins";
import type { LightPins } from "../../api/light";
import type { Bus } from "../bus";
import type { ChipChoice } from "./chips";

const USUAL_CONTRAST = 0.5;

type Given = LightPins<unknown> & ChipChoice;

/** The pins that the display's own signals take. */
function busPins(wiring: object): Pin[] {
  const given = wiring as Record<string, unknown>;
  const pins = ["rs", "rw", "e", "e2", "cs", "latch", "scl", "sda"].map((name) => given[name]);
  return pins.concat(given.data).map((pin) => Pin(pin)!);
}

/** Checks everything first, and only then has the buses opened. */
export function withLights(wiring: { i2c?: I2C }, options: object, open: () => Bus[]): Bus[] {
  const given: Given = Object.assign({}, options, wiring as Given);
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
  return buses;
}
