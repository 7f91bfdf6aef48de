// Connects a recording's channels to a display's pins.
import { partsFor } from "../../config/i2c-parts";
import { i2cBackpack, spiBackpack } from "../display/expanders/boards";
import { I2cBus, I2cDecoder } from "../display/i2c-bus";
import { ParallelPort } from "../display/parallel-port";
import { NativeI2cPort, SpiPort } from "../display/serial-ports";
import { FLOATING } from "./recording";
import type { Assignment } from "./channels";
import type { I2cTraffic } from "./i2c-traffic";
import type { SampleHandler } from "./recording";
import type { I2cSetup } from "../../config/setup";
import type { Display } from "../display/display";
import type { I2cDevice } from "../display/i2c-bus";
import type { LatchLevels } from "../display/expanders/shift-register";

export type I2cHints = Pick<I2cSetup, "address" | "backpack"> & { traffic?: I2cTraffic; light?: I2cDevice };

/** A signal's level now. `absent` is for one that was not recorded, and `floating` for one that nothing drove. */
type Probe = (signal: string, absent?: boolean, floating?: boolean) => boolean;
type Step = (time: number) => void;

function parallelFeed(display: Display, high: Probe): Step {
  const levelsFor = (chip: number): ConstructorParameters<typeof ParallelPort>[3] & object => {
    let data = 0;
    for (let line = 0; line < 8; line++) data |= Number(high(`d${line}`, true)) << line;
    return { rs: high("rs"), rw: high("rw"), e: high(chip ? "e2" : "e", false, false), data };
  };
  const ports = display.chips.map(
    (chip, index) => new ParallelPort(chip, display.panel.timing, display.journal, levelsFor(index)),
  );
  return (time) => ports.forEach((port, index) => port.update(time, levelsFor(index)));
}

function i2cFeed(display: Display, high: Probe, { address, backpack, traffic, light }: I2cHints): Step {
  const bus = new I2cBus();
  const { nativeI2c } = display.panel;
  const possible = (asked: number): boolean =>
    partsFor(display.panel, backpack).some(({ addresses }) => addresses.includes(asked));
  // Unless it is given, the display is the first device that answers where one can be.
  const answersAt = (asked: number): boolean => asked === (address ??= possible(asked) ? asked : undefined);
  const device = nativeI2c ? new NativeI2cPort(display, answersAt) : i2cBackpack(display, answersAt, backpack, true);
  bus.devices.push(traffic?.tap(device) ?? device);
  if (light) bus.devices.push(light);
  const decoder = new I2cDecoder(bus, true, high("scl"), high("sda"));
  return (time) => decoder.update(time, high("scl"), high("sda"));
}

function spiFeed(display: Display, high: Probe): Step {
  const port = new SpiPort(display, high("sck"));
  return (time) => port.update(time, { cs: high("cs"), sck: high("sck"), sid: high("mosi"), rs: high("rs") });
}

function shiftRegisterFeed(display: Display, high: Probe, { backpack }: I2cHints): Step {
  const levels = (): LatchLevels => ({ sck: high("sck"), mosi: high("mosi"), latch: high("latch") });
  const register = spiBackpack(display, backpack, levels());
  return (time) => register.update(time, levels());
}

/** The first sample only says how the pins stand. */
export function feed(display: Display, { bus, channelOf }: Assignment, hints: I2cHints): SampleHandler {
  let current: Uint8Array;
  let step: Step | undefined;
  const high: Probe = (signal, absent = false, floating = true) => {
    const channel = channelOf[signal];
    return channel === undefined ? absent : current[channel] === FLOATING ? floating : current[channel] === 1;
  };
  return (time, levels) => {
    current = levels;
    if (step) step(time);
    else
      step = { parallel: parallelFeed, i2c: i2cFeed, spi: spiFeed, "74HC595": shiftRegisterFeed }[bus](
        display,
        high,
        hints,
      );
  };
}
