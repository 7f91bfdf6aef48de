// The wires between a board and a display.
import { usualAddress } from "../config/backpacks";
import { partsFor } from "../config/i2c-parts";
import { fittedChip } from "../config/lights";
import { i2cBackpack, spiBackpack } from "./display/expanders/boards";
import { I2cBus, I2cDecoder } from "./display/i2c-bus";
import { fitLightChip } from "./display/lights/models";
import { ParallelPort } from "./display/parallel-port";
import { NativeI2cPort, SpiPort } from "./display/serial-ports";
import { attachLightPins } from "./light-wires";
import type { Board } from "./board/board";
import type { Wire } from "./board/pins";
import type { Display } from "./display/display";
import type { I2cDevice } from "./display/i2c-bus";
import type { I2cSetup, ParallelSetup, Setup, SpiSetup, Wiring } from "../config/setup";

/** What is wrong with the data wires of a parallel cable, by the board's pin. */
export type Damage = Record<string, "cut" | "low" | "high">;

function attachParallel(board: Board, display: Display, wiring: ParallelSetup, damage: Damage): void {
  const { clock, pins } = board;
  const rs = pins.get(wiring.rs);
  const rw = wiring.rw ? pins.get(wiring.rw) : undefined;
  const enables = [wiring.e, wiring.e2 ?? []].flat().map((name) => pins.get(name));
  const data = wiring.data.map((name) => pins.get(name));
  const lowest = 8 - data.length;
  const ports = display.chips.map((chip) => new ParallelPort(chip, display.panel.timing, display.journal));
  const shorted = ({ name }: Wire): boolean | undefined =>
    damage[name] === "low" ? false : damage[name] === "high" ? true : undefined;
  const faults = data.map((wire) => (damage[wire.name] === "cut" ? true : shorted(wire)));
  let contending = false;

  // The chip pulls up every line but E.
  function update(): void {
    if (!display.plugged) return;
    let lines = 0xff;
    for (let index = 0; index < data.length; index++)
      if ((faults[index] ?? data[index].driven) === false) lines ^= 1 << (lowest + index);
    const reads = rw ? (rw.driven ?? true) : false;
    for (let index = 0; index < ports.length; index++)
      ports[index].update(clock.now, {
        rs: rs.driven ?? true,
        rw: reads,
        e: enables[index].driven ?? false,
        data: lines,
      });
    const clash = ports.some((port) => port.driving) && data.some((wire) => wire.driven !== undefined);
    if (clash && !contending)
      display.journal.report("contention", clock.now, "the board drove the data lines while the chip did");
    contending = clash;
  }

  for (const wire of [rs, rw ?? [], ...enables, ...data].flat()) wire.listeners.push(update);
  update();
  data.forEach((wire, index) => {
    const others = wire.outside;
    wire.outside = () => {
      const byte =
        display.plugged && damage[wire.name] !== "cut"
          ? ports.find((port) => port.driving)?.sample(clock.now)
          : undefined;
      return shorted(wire) ?? (byte === undefined ? others?.() : ((byte >> (lowest + index)) & 1) === 1);
    };
  });
}

/** The bus on these pins, which several devices may share. */
export function i2cBusOn(board: Board, pins: { scl: string; sda: string }): I2cBus {
  const [scl, sda] = [board.pins.get(pins.scl), board.pins.get(pins.sda)];
  const existing = board.i2cBuses.get(scl);
  if (existing) return existing;
  const bus = new I2cBus();
  const decoder = new I2cDecoder(bus);
  for (const wire of [scl, sda])
    wire.listeners.push(() => decoder.update(board.clock.now, scl.driven ?? true, sda.driven ?? true));
  scl.outside = () => true;
  sda.outside = () => !decoder.acknowledging;
  board.i2cBuses.set(scl, bus);
  return bus;
}

/** The display as an I2C device: its controller itself, or a backpack. */
function i2cDeviceFor(display: Display, { address, backpack }: Pick<I2cSetup, "address" | "backpack">): I2cDevice {
  const { nativeI2c } = display.panel;
  const answersAt = (asked: number): boolean =>
    asked === (address ?? (nativeI2c ? partsFor(display.panel)[0].addresses[0] : usualAddress(backpack)));
  return nativeI2c ? new NativeI2cPort(display, answersAt) : i2cBackpack(display, answersAt, backpack);
}

function attachShiftRegister({ pins, clock }: Board, display: Display, wiring: SpiSetup): void {
  const wires = [wiring.sck, wiring.mosi, wiring.latch!].map((name) => pins.get(name));
  const register = spiBackpack(display, wiring.backpack);
  function update(): void {
    const [sck, mosi, latch] = wires.map((wire) => wire.driven ?? false);
    register.update(clock.now, { sck, mosi, latch });
  }
  for (const wire of wires) wire.listeners.push(update);
}

function attachSpi({ pins, clock }: Board, display: Display, wiring: SpiSetup): void {
  const wires = [wiring.cs!, wiring.sck, wiring.mosi, wiring.rs!].map((name) => pins.get(name));
  const port = new SpiPort(display);
  function update(): void {
    const [cs, sck, sid, rs] = wires.map((wire) => wire.driven ?? true);
    port.update(clock.now, { cs, sck, sid, rs });
  }
  for (const wire of wires) wire.listeners.push(update);
}

export function attach(board: Board, display: Display, wiring: Wiring, damage: Damage = {}): void {
  if (wiring.bus === "i2c") return void i2cBusOn(board, wiring).devices.push(i2cDeviceFor(display, wiring));
  if (wiring.bus === "spi") (wiring.latch ? attachShiftRegister : attachSpi)(board, display, wiring);
  else attachParallel(board, display, wiring, damage);
}

/** Whatever the setup has for light and contrast, beside the display's own bus. */
export function attachLights(board: Board, display: Display, { options, wiring }: Setup): void {
  const chip = fittedChip(display.panel, options);
  if (chip && wiring.bus === "i2c") i2cBusOn(board, wiring).devices.push(fitLightChip(display, chip));
  attachLightPins(board, display, wiring, options.vdd);
}
