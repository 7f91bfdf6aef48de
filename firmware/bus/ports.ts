import { refuse, wholeNumber } from "../support/checks";
import type { BackpackMap } from "../api";

/** A pin map as bit masks. @sealed */
export interface Ports {
  rsBit: number;
  /** 0 unless the display can be read. */
  rwBit: number;
  enableBit: number;
  /** All but the enables and the lamp. */
  otherBits: number;
  lampBit: number;
  lampInverted?: boolean;
  /** The data lines' state for each half of a byte. */
  halves: Uint8Array;
}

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
    halves: new Uint8Array(
      map.data.map(mask).reduce((halves, bit) => halves.concat(halves.map((half) => half | bit)), [0]),
    ),
  };
}
