// The backpack that most displays come with. It has its own way in, so that it needs no pin maps in Storage.
import { pcf8574Addresses } from "../bus/expanders/pcf8574";
import { portBus } from "../bus/port-bus";
import type { Bus, Timing } from "../bus/bus";
import type { Link, OpenLink } from "../bus/i2c-link";

/** The PCF8574's map `common`, as masks. */
export function commonBus(link: Link, timing: Timing): Bus {
  const halves = new Uint8Array(16).map((_, half) => half << 4);
  return portBus(link, link.post, { rsBit: 1, rwBit: 2, enableBit: 4, lampBit: 8, otherBits: 0xf3, halves }, timing);
}

export function openCommonBackpack(open: OpenLink, timing: Timing): Bus {
  return commonBus(open(pcf8574Addresses()), timing);
}
