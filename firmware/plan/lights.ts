// What the options say of light and contrast.
import { lightChips } from "../bus/lights/chips";
import { refuse, wholeNumber } from "../support/checks";
import { oneOf } from "../support/choices";
import { linked, optional } from "../support/optional";
import { chosen, refuseGiven } from "./choices";
import { variantOf } from "./panel";
import type { LightPins } from "../api";
import type { Lamp, Plan } from "../data/plan";
import type { Resolved } from "./panel";

type Given = Resolved & LightPins<unknown>;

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

function planChip(plan: Plan, given: Given): void {
  if (!plan.addresses) refuseGiven(given, ["backlightChip", "backlightAddress"], "unless it is used with connectI2C");
  else {
    refuseGiven(given, ["backlight"], "where a chip drives the light");
    plan.lamps = candidateLamps(given);
    plan.mono = given.mono;
  }
}

function checkVariant(given: Given): void {
  const variant = variantOf(given)!;
  const where = "on the " + given.controller;
  if (variant.glows) refuseGiven(given, ["backlight", "backlightChip", "contrast"], where);
  if (variant.ownContrast) refuseGiven(given, ["contrast"], where);
}

const lightParts = optional("part", { backlightChip: planChip, controller: checkVariant });

export function planLights(plan: Plan, pins: LightPins<unknown>, options: Resolved): Plan {
  const given = Object.assign({}, options, pins);
  const mode = given.backlightMode;
  if (given.controller) lightParts.controller(given);
  if (mode != null && given.backlight == null) refuse("backlightMode", "beside a backlight pin", mode);
  if (mode != null) oneOf("backlightMode", mode, ["active-high", "active-low", "open-drain"]);
  if (given.backlightChip || given.backlightAddress || given.lamps) linked(lightParts, "backlightChip")(plan, given);
  plan.backlightMode = mode;
  return plan;
}
