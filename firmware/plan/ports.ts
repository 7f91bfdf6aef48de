import { refuse, wholeNumber } from "../support/checks";
import type { BackpackMap } from "../api";
import type { Ports } from "../data/plan";

export function portsOf(map: BackpackMap, readable?: boolean): Ports {
  let taken = 0;
  const mask = (port: unknown): number => {
    const bit = 1 << wholeNumber("a backpack port", port, 0, 7);
    if (taken & bit) refuse("a backpack port", "used once", port);
    taken |= bit;
    return bit;
  };
  const optional = (port: unknown): number => (port == null ? 0 : mask(port));
  const rwBit = optional(map.rw);
  const enableBit = mask(map.e);
  const lampBit = optional(map.backlight);
  return {
    rsBit: mask(map.rs),
    rwBit: readable ? rwBit : 0,
    enableBit,
    otherBits: 0xff ^ enableBit ^ optional(map.e2) ^ lampBit,
    lampBit,
    lampInverted: map.activeLow,
    halves: map.data.map(mask).reduce((halves, bit) => halves.concat(halves.map((half) => half | bit)), [0]),
  };
}
