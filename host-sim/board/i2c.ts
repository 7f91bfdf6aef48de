// Espruino's I2C class. Hardware and software alike move SCL and SDA; they differ in pace, and in what a missing
// acknowledge costs.
import { withLongStacks } from "../language/origins";
import { busPins, hardwareBuses } from "./buses";
import { toBytes } from "./data";
import type { Machine } from "./machine";
import type { Wire } from "./pins";
import type { I2cBus } from "../display/i2c-bus";

const CALL = 100_000;
/** What software I2C spends on a quarter of a bit, beside its delay. */
const QUARTER_BIT_WORK = 700;
/** It also waits, once a bit, for the pull-up to raise SCL, which no faster board shortens. */
const RISE_TIME = 300;
/** A Pico's peripheral waits this long for each byte that nothing acknowledges, and about once more for the address. */
const PICO_TIMEOUT = 0.47e9;

type Target = number | { address: number; stop?: boolean };

class Master {
  private scl?: Wire;
  private sda?: Wire;
  private quarterBit = 0;

  constructor(
    private readonly machine: Machine,
    private readonly hardware: boolean,
  ) {}

  setup({ scl, sda }: Partial<Record<string, Wire>>, bitrate = 100_000): void {
    const { clock } = this.machine;
    clock.call(CALL);
    [this.scl, this.sda] = [scl, sda];
    this.quarterBit = this.hardware
      ? 1e9 / bitrate / 4
      : Math.floor(250_000 / bitrate) * 1e3 + QUARTER_BIT_WORK / clock.speed + RISE_TIME / 4;
    for (const wire of [scl, sda]) wire?.set(this.hardware ? "af_opendrain" : "opendrain_pullup", true);
  }

  /** Sends the address byte and the rest. `read` runs before the stop, if the address was acknowledged. */
  transaction(bytes: number[], read?: (bus: I2cBus) => void): void {
    const { clock, i2cBuses, profile } = this.machine;
    const { slowToNoticeNack, i2cTimeout = Infinity } = profile.quirks;
    if (!this.scl || !this.sda) throw new Error("I2C has not been set up with scl and sda pins");
    clock.call(CALL);
    this.drive(this.sda, false, 2);
    const deadline = clock.now + i2cTimeout * 1e6;
    const refused = bytes.findIndex((byte) => (!this.sendByte(byte) || clock.now > deadline) && this.hardware);
    const bus = i2cBuses.get(this.scl);
    if (refused < 0 && bus) read?.(bus);
    this.drive(this.scl, false, 1);
    this.drive(this.sda, false, 1);
    this.drive(this.scl, true, 1);
    this.drive(this.sda, true, 1);
    if (refused < 0) return;
    if (clock.now > deadline) throw withLongStacks(() => new Error("jshI2CWrite: timeout"));
    if (slowToNoticeNack) clock.now += PICO_TIMEOUT * Math.max(bytes.length - refused, 2);
    const message = slowToNoticeNack ? "Timeout on I2C Write Transmit" : "I2C Write Error: no acknowledge";
    // The user's own line is often far down, under a driver's calls.
    throw withLongStacks(() => new Error(message));
  }

  /** A byte that is read takes its time, but moves no wire. */
  receive(bus: I2cBus): number {
    const { clock } = this.machine;
    const byte = bus.selected?.send?.(clock.now) ?? 0xff;
    clock.now += 9 * 4 * this.quarterBit;
    return byte;
  }

  private drive(wire: Wire, level: boolean, quarters: number): void {
    wire.set(wire.mode, level);
    this.machine.clock.now += quarters * this.quarterBit;
  }

  /** The ninth bit leaves SDA to the device. */
  private sendByte(byte: number): boolean {
    for (let bit = 8; bit >= 0; bit--) {
      this.drive(this.scl!, false, 1);
      this.drive(this.sda!, bit === 0 || ((byte >> (bit - 1)) & 1) === 1, 1);
      this.drive(this.scl!, true, 2);
    }
    return !this.sda!.level;
  }
}

export function i2cGlobals(machine: Machine): Record<string, unknown> {
  const { interpreter } = machine;
  const addressOf = (target: Target): number => (typeof target === "object" ? target.address : target) << 1;
  const hardwareNames = new Map<I2C, string>();

  class I2C {
    declare _options?: object;
    #master = new Master(machine, false);

    setup(options?: { bitrate?: number }): void {
      const name = hardwareNames.get(this);
      const pins = busPins(machine, this, name, ["scl", "sda"], options);
      if (options) this._options = options;
      else delete this._options;
      this.#master = new Master(machine, name !== undefined);
      this.#master.setup(pins, options?.bitrate);
    }

    writeTo(address: Target, ...data: unknown[]): void {
      const bytes = toBytes(data);
      if (bytes.length) this.#master.transaction([addressOf(address), ...bytes]);
    }

    readFrom(address: Target, count: number): Uint8Array {
      const bytes = new interpreter.realm.Uint8Array(count).fill(0xff);
      this.#master.transaction([addressOf(address) | 1], (bus) => {
        for (let index = 0; index < count; index++) bytes[index] = this.#master.receive(bus);
      });
      return bytes;
    }

    readReg(address: number, register: number, count: number): Uint8Array {
      this.writeTo(address, register);
      return this.readFrom(address, count);
    }
  }

  return hardwareBuses(machine, I2C, hardwareNames);
}
