import type { Bus } from "./bus";

/** For a bus whose transfers can fail half-way: the next one has the bus's owner put the chip right first. */
export function guarded(bus: Bus): Bus {
  const transfer = bus.transfer;
  bus.transfer = (instruction, data) => {
    if (bus.broken && bus.owner) loadModule("CharLCD-heal").restore(bus.owner as never);
    bus.broken = true;
    transfer(instruction, data);
    bus.broken = false;
  };
  return bus;
}
