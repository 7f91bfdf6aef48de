// A write to an MCP23008 is a register's number, and then its values.
import { registerWriter } from "./expander";
import type { Bus } from "../bus";
import type { Expander } from "./expander";

const IODIR = 0x00;
const IOCON = 0x05;
const GPIO = 0x09;
/** Keeps the register pointer still. Without it a run of states would run on from GPIO into the other registers. */
const SEQOP = 0x20;

export function expander(): Expander {
  return {
    addresses: [0x20],
    maps: { mcp23008: { rs: 1, e: 2, data: [3, 4, 5, 6], backlight: 7 } },
    carrier: (link) => registerWriter(link, GPIO),
    equip: (bus, link) =>
      ({
        __proto__: bus,
        // The pins become outputs last, once their latches are at rest.
        release() {
          link.post(IOCON, SEQOP);
          bus.release!();
          link.post(IODIR, 0);
        },
      }) as unknown as Bus,
  };
}
