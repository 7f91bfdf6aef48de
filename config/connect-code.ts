// The JavaScript that connects a Setup's display, on a board and in the simulator alike.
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

/** An expression for the connected display. */
export function connectCode(setup: Setup): string {
  const { options, wiring } = setup;
  const module = 'require("CharLCD")';
  const { backlight, backlightMode, contrast } = wiring;
  const lights = { backlight, backlightMode: JSON.stringify(backlightMode), contrast };
  if (wiring.bus === "i2c") {
    return `${module}.connectI2C(${serialBusCode(setup, wiring)},${JSON.stringify({ ...options, address: wiring.address, backpack: wiring.backpack, rw: wiring.rw, longWrites: wiring.longWrites, backlight, backlightMode, contrast })})`;
  }
  if (wiring.bus === "spi") {
    return `${module}.connectSPI(${serialBusCode(setup, wiring)},${pinObject({ cs: wiring.cs, rs: wiring.rs, latch: wiring.latch, ...lights })},${JSON.stringify({ ...options, backpack: wiring.backpack })})`;
  }
  return `${module}.connect(${pinObject({ ...wiring, ...lights, bus: undefined })},${JSON.stringify(options)})`;
}

/** An expression for the setup's pins that a board does not have, as a list of names. */
export function missingPinsCode(setup: Setup): string {
  return `${JSON.stringify(allPinsOf(setup).map(([, pin]) => pin))}.filter(function(name){return global[name]===undefined})`;
}
