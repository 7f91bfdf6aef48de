// Whether a chip on the bus may be driven as the config says.
import { BACKPACKS, backpacksOn, findBackpack, usualAddress } from "../../config/backpacks";
import type { I2cPart } from "../../config/i2c-parts";
import type { I2cSetup } from "../../config/setup";

const isPlain = (wiring: I2cSetup): boolean => findBackpack(wiring).chip === "PCF8574";

/** Where the config says that the display is. For a PCF8574 it need not say. */
export function expectedAddress(wiring: I2cSetup): number | undefined {
  return wiring.address ?? (isPlain(wiring) ? undefined : usualAddress(wiring.backpack));
}

/** A chip with registers may be switching anything at all, so it is driven only where the config names it. */
export function mayDrive(wiring: I2cSetup, address: number, { name, driver }: I2cPart): boolean {
  return isPlain(wiring) ? Boolean(driver) : name === findBackpack(wiring).chip && address === expectedAddress(wiring);
}

/** How to have a chip tried that the config does not name. */
export function adviceFor(parts: I2cPart[], address: string): string {
  const names = parts.flatMap(
    (part) => backpacksOn("i2c").find((name) => part.name.startsWith(BACKPACKS[name].chip)) ?? [],
  );
  const setting = names.length ? `backpack: ${names.map((name) => `"${name}"`).join(" or ")}` : "no backpack";
  return `It is left alone; if it is the display, give the wiring ${setting} and address: ${address}`;
}
