import type { BackpackMap } from "../../api";
import type { Bus } from "../bus";
import type { Link } from "../i2c-link";

/** Puts states on an expander's pins one after another, in one transfer. A string is a run of them. */
export type Carry = (...states: (string | number)[]) => void;

/** A chip that puts bytes on eight pins. It knows nothing of what those are wired to. */
export interface Expander {
  /** Where it can answer on I2C, the likeliest first. */
  addresses: number[];
  /** The ways in which boards wire it to a display, the usual one first. */
  maps: Record<string, BackpackMap>;
  /** A pin that was set high is only pulled up, so the display can be read through it. */
  pullsUp?: boolean;
  carrier: (link: Link) => Carry;
  /** Returns the bus with whatever else the part needs or offers: registers to set, more lights, keys. */
  equip?: (bus: Bus, link: Link) => Bus;
}

/** Binding `link.post` would not do: on Espruino a second `bind` replaces the first one's `this`. */
export function registerWriter(link: Link, register: number): Carry {
  return link.i2c.writeTo.bind(link.i2c, link.address!, register);
}
