// Reading a display through an expander whose pins are only pulled up.
import type { Ports } from "../data/plan";
import type { Timing } from "../data/timing";
import type { PortBus } from "./port-bus";

const BUSY = 0x80;
/** The chip is given up on after ten Clear times. */
const POLLS_PER_CLEAR = 4;
const MOST_POLLS = 10 * POLLS_PER_CLEAR;

/** Waits for the busy flag to fall. Then reads a run of data, or with no count the address counter. */
function readPorts(link: PortBus, ports: Ports, timing: Timing, count?: number): Uint8Array {
  const resting = link.rest();
  const lines = ports.halves[15];
  const listening = resting | ports.rwBit | lines;

  function receiveHalf(state: number): number {
    link.post(state, state | ports.enableBit);
    return (ports.halves as Uint8Array).indexOf(link.i2c.readFrom(link.address!, 1)[0] & lines);
  }

  /** RS and RW change only while E is low. */
  function receive(state: number): number {
    link.wait(timing.byteTime);
    const byte = (receiveHalf(state) << 4) | receiveHalf(state);
    link.post(state);
    return byte;
  }

  // Where RW is grounded after all, a poll writes FF, which only sets an address, and reads as busy.
  let polls = MOST_POLLS;
  while (receive(listening) & BUSY && --polls) link.wait(timing.clearTime / POLLS_PER_CLEAR);
  const bytes = new Uint8Array(count || 1);
  if (polls) E.mapInPlace(bytes, bytes, () => receive(count ? listening | ports.rsBit : listening));
  link.post(resting);
  if (!polls) throw new Error("CharLCD: the busy flag never fell; check the backpack's map, and that it wires RW");
  return bytes;
}

/** If it is `polled`, the busy flag is also awaited after a long instruction. */
export function withPortReads(bus: PortBus, ports: Ports, timing: Timing, polled?: boolean): void {
  bus.fetch = readPorts.bind(null, bus, ports, timing);
  if (polled) bus.finish = () => void bus.fetch!();
}
