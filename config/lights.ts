// The config's keys for light and contrast, and the chips that they name.
import { lightChips } from "../firmware/bus/lights/chips";
import { numberIn, oneOf, pin } from "./checks";
import { InputError } from "./errors";
import type { Check } from "./checks";
import type { Panel } from "./panel";
import type { BacklightChip, LightChipOptions, LightPins } from "../firmware/api";

/** The boards that have each of the driver's chips. */
export const LIGHT_BOARDS: Record<BacklightChip, string> = {
  PCA9633: "Grove RGB v2 to v4 at 0x62; DFRobot V1.0 and Waveshare RGB at 0x60",
  SGM31323: "Grove RGB v5",
  SN3193: "DFRobot V1.1 and Waveshare, of one colour",
  "0x2D": "DFRobot RGB V2.0",
};

/** The chip that boards have at an address. */
export function lightChipAt(address: number): BacklightChip | undefined {
  return (Object.keys(lightChips) as BacklightChip[]).find((name) => lightChips[name].usual.includes(address));
}

/** A backlight chip as a display has it. */
export interface FittedChip {
  name: BacklightChip;
  address: number;
  mono?: boolean;
}

type Product = Pick<Panel, "name" | "lamps" | "mono" | "colours" | "variant">;

export const LIGHT_PIN_CHECKS: Record<keyof LightPins<string>, Check> = {
  backlight: pin,
  backlightMode: oneOf("active-high", "active-low", "open-drain"),
  contrast: pin,
};

export const LIGHT_CHIP_CHECKS: Record<keyof LightChipOptions, Check> = {
  backlightChip: oneOf(...Object.keys(lightChips)),
  backlightAddress: numberIn(8, 0x77, "whole"),
};

/** The chips that the options allow, in the order in which the driver looks for them. */
export function possibleChips(product: Product, { backlightChip, backlightAddress }: LightChipOptions): FittedChip[] {
  const versions = (product.lamps ?? []).filter(
    ({ chip, address }) => chip === (backlightChip ?? chip) && address === (backlightAddress ?? address),
  );
  const addresses = backlightAddress ? [backlightAddress] : backlightChip && lightChips[backlightChip].usual;
  const named = backlightChip ? addresses!.map((address) => ({ chip: backlightChip, address })) : [];
  return (versions.length ? versions : named).map(({ chip, address }) => {
    const name = chip as BacklightChip;
    return { name, address, mono: lightChips[name].oneColour || product.mono };
  });
}

/** The one to simulate. Of a product's versions it is the first that was sold, with a PCA9633. */
export function fittedChip(product: Product, options: LightChipOptions): FittedChip | undefined {
  const chips = possibleChips(product, options);
  return chips.find(({ name }) => name === "PCA9633") ?? chips.at(0);
}

/** Keys on a ladder are probably a keypad shield's, on many of which a high level on the light's pin is a short circuit. */
export function checkShieldLight({ backlight, backlightMode }: LightPins<string>): void {
  if (backlight && !backlightMode)
    throw new InputError(
      'wiring.backlightMode: beside input.ladder it must be given: "open-drain" for a keypad shield, whose ' +
        'backlight pin must never be driven high, or "active-high" or "active-low" for a transistor of your own',
    );
}

/** Refuses keys that are each well-formed, but do not go together. */
export function checkLights(
  product: Product,
  options: LightChipOptions,
  wiring: LightPins<string> & { bus: string; address?: number },
): void {
  const chip = fittedChip(product, options);
  const { glows } = product.colours;
  if (glows && (wiring.backlight || chip))
    throw new InputError(`${chip ? "backlightChip" : "wiring.backlight"}: an OLED has no backlight`);
  if (wiring.contrast && (glows || product.variant?.contrast))
    throw new InputError(`wiring.contrast: panel ${product.name} has no V0 for a pin to drive`);
  if (wiring.backlightMode && !wiring.backlight)
    throw new InputError("wiring.backlightMode: there is no wiring.backlight pin for it to apply to");
  if (options.backlightAddress !== undefined && !chip)
    throw new InputError(`backlightAddress: panel ${product.name} has no chip there; name it with backlightChip`);
  if (!chip) return;
  if (wiring.bus !== "i2c") throw new InputError(`backlightChip: the ${chip.name} needs a display on I2C`);
  if (wiring.backlight)
    throw new InputError(`wiring.backlight: the ${chip.name} drives the light, so leave the pin out`);
  if (wiring.address === chip.address) throw new InputError("backlightAddress: that is the display's own address");
}
