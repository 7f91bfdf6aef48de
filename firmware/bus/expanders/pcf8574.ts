import type { Expander } from "./expander";

/** Backpacks are sold at these. A chip at any other may be switching relays. */
export function pcf8574Addresses(): number[] {
  return [0x27, 0x3f];
}

/** The PCF8574 and PCF8574A have no registers: each byte is the next state of their pins. */
export function pcf8574(): Expander {
  return {
    addresses: pcf8574Addresses(),
    maps: {
      common: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3 },
      lcm1602: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3, activeLow: true },
      mjkdz: { rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], backlight: 7, activeLow: true },
      lcdxio: { rs: 4, rw: 5, e: 6, data: [0, 1, 2, 3], backlight: 7, activeLow: true },
    },
    pullsUp: true,
    carrier: (link) => link.post,
  };
}
