// The JavaScript for a Setup's pins and buses, on a board and in the simulator alike.
// Pin names have been checked against a pattern, and every other value goes through JSON.
import { hardwareBus } from "./board-profile";
import { BOARDS } from "./boards";
import { allPinsOf } from "./setup";
import type { I2cSetup, Setup, SpiSetup } from "./setup";

const SPI_BAUD = 1_000_000;

export function pinObject(pins: Record<string, string | string[] | number | undefined>): string {
  const members = Object.entries(pins).filter(([, value]) => value !== undefined);
  return `{${members.map(([key, value]) => `${key}:${Array.isArray(value) ? `[${value.join()}]` : value}`).join()}}`;
}

/** An expression for the I2C or SPI bus, set up. */
export function serialBusCode({ board }: Setup, wiring: I2cSetup | SpiSetup): string {
  const [kind, pins, pace]: [string, Record<string, string>, Record<string, number>] =
    wiring.bus === "i2c"
      ? ["I2C", { scl: wiring.scl, sda: wiring.sda }, { bitrate: wiring.bitrate ?? 100_000 }]
      : ["SPI", { sck: wiring.sck, mosi: wiring.mosi }, { mode: wiring.latch ? 0 : 3, baud: SPI_BAUD }];
  // A software bus works on any pin of any board.
  const hardware = wiring.software ? undefined : hardwareBus(BOARDS[board], kind, pins);
  return `(function(bus){bus.setup(${pinObject({ ...pins, ...pace })});return bus})(${hardware ?? `new ${kind}()`})`;
}

/** An expression for the setup's pins that a board does not have, as a list of names. */
export function missingPinsCode(setup: Setup): string {
  return `${JSON.stringify(allPinsOf(setup).map(([, pin]) => pin))}.filter(function(name){return global[name]===undefined})`;
}
