// What the options say of light and contrast.
import { lightChips } from "../bus/lights/chips";
import { refuse, wholeNumber } from "../support/checks";
import { chosen, refuseGiven } from "./choices";
import { variantOf } from "./panel";
import type { LightPins } from "../api";
import type { Lamp, Plan } from "../data/plan";
import type { Resolved } from "./panel";

/** The chips that the options allow, the likeliest first. */
export function candidateLamps(options: Pick<Resolved, "lamps" | "backlightChip" | "backlightAddress">): Lamp[] {
  const name = options.backlightChip;
  const address = options.backlightAddress;
  const implied = (options.lamps || []).filter((lamp) => name == null || lamp[0] == name);
  const lamps =
    implied.length || name == null
      ? implied
      : chosen("backlightChip", lightChips, name).usual.map((usual): Lamp => [name, usual]);
  if (address == null) return lamps;
  wholeNumber("backlightAddress", address, 8, 0x77);
  const there = lamps.find((lamp) => lamp[1] == address);
  if (!there && name == null) refuse("backlightAddress", "given with a backlightChip", address);
  return [there || [name!, address]];
}

export function planLights(plan: Plan, pins: LightPins<unknown>, options: Resolved): Plan {
  const variant = variantOf(options);
  const given = Object.assign({}, options, pins);
  const mode = given.backlightMode;
  const where = "on the " + options.controller;
  if (variant && variant.glows) refuseGiven(given, ["backlight", "backlightChip", "contrast"], where);
  if (variant && variant.ownContrast) refuseGiven(given, ["contrast"], where);
  if (mode != null && given.backlight == null) refuse("backlightMode", "beside a backlight pin", mode);
  if (mode != null && !["active-high", "active-low", "open-drain"].includes(mode))
    refuse("backlightMode", "active-high, active-low or open-drain", mode);
  const named = given.backlightChip || given.backlightAddress;
  if (named && !plan.addresses)
    refuse(given.backlightChip ? "backlightChip" : "backlightAddress", "used with connectI2C", named);
  if (plan.addresses && (named || given.lamps)) {
    refuseGiven(given, ["backlight"], "where a chip drives the light");
    plan.lamps = candidateLamps(given);
    plan.mono = given.mono;
  }
  plan.backlightMode = mode;
  return plan;
}
