import type { BackpackMap, BackpackName } from "../api";

/** A function, so that the maps take no RAM once one is chosen. */
export function backpacks(): Record<BackpackName, BackpackMap> {
  return {
    common: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3 },
    lcm1602: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3, activeLow: true },
    mjkdz: { rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], backlight: 7, activeLow: true },
    lcdxio: { rs: 4, rw: 5, e: 6, data: [0, 1, 2, 3], backlight: 7, activeLow: true },
  };
}

/** Every address of a PCF8574 and a PCF8574A, the two that boards ship with first. */
export function backpackAddresses(): number[] {
  return [0x27, 0x3f, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e];
}
