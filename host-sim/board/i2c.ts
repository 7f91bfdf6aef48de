// Espruino's I2C class. Hardware and software alike move SCL and SDA; they differ in pace, and in what a missing
// acknowledge costs.
import { toBytes } from "./data";
import type { Clock } from "./clock";
import type { Gpio } from "./gpio";
import type { Wire } from "./pins";
import type { I2cBus } from "../display/i2c-bus";

const CALL = 100_000;
/** What software I2C spends on a quarter of a bit, beside its delay. */
const QUARTER_BIT_WORK = 700;
/** It also waits, once a bit, for the pull-up to raise SCL, which no faster board shortens. */
const RISE_TIME = 300;
/** A Pico's peripheral waits this long for each byte that nothing acknowledges, and about once more for the address. */
const PICO_TIMEOUT = 0.47e9;

export interface I2cEnvironment {
  clock: Clock;
  gpio: Gpio;
  /** The devices on the bus that has this clock wire. */
  busOn(scl: Wire): I2cBus | undefined;
  slowToNoticeNack: boolean;
}

class Master {
  private scl?: Wire;
  private sda?: Wire;
  private quarterBit = 0;

  constructor(
    private readonly environment: I2cEnvironment,
    private readonly hardware: boolean,
  ) {}

  setup({ scl, sda, bitrate = 100_000 }: { scl?: unknown; sda?: unknown; bitrate?: number }): void {
    const { gpio, clock } = this.environment;
    clock.call(CALL);
    [this.scl, this.sda] = [gpio.wireOf(scl), gpio.wireOf(sda)];
    this.quarterBit = this.hardware
      ? 1e9 / bitrate / 4
      : Math.floor(250_000 / bitrate) * 1e3 + QUARTER_BIT_WORK / clock.speed + RISE_TIME / 4;
    for (const wire of [this.scl, this.sda]) wire?.set("opendrain_pullup", true);
  }

  /** Sends the address byte and the rest. `read` runs before the stop, if the address was acknowledged. */
  transaction(bytes: number[], read?: (bus: I2cBus) => void): void {
    const { clock, slowToNoticeNack, busOn } = this.environment;
    if (!this.scl || !this.sda) throw new Error("I2C has not been set up with scl and sda pins");
    clock.call(CALL);
    this.drive(this.sda, false, 2);
    const refused = bytes.findIndex((byte) => !this.sendByte(byte) && this.hardware);
    const bus = busOn(this.scl);
    if (refused < 0 && bus) read?.(bus);
    this.drive(this.scl, false, 1);
    this.drive(this.sda, false, 1);
    this.drive(this.scl, true, 1);
    this.drive(this.sda, true, 1);
    if (refused < 0) return;
    if (slowToNoticeNack) clock.now += PICO_TIMEOUT * Math.max(bytes.length - refused, 2);
    throw new Error(slowToNoticeNack ? "Timeout on I2C Write Transmit" : "I2C Write Error: no acknowledge");
  }

  private drive(wire: Wire, level: boolean, quarters: number): void {
    wire.set(wire.mode, level);
    this.environment.clock.now += quarters * this.quarterBit;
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

export function i2cGlobals(environment: I2cEnvironment): Record<string, unknown> {
  const addressOf = (target: number | { address: number }): number =>
    (typeof target === "object" ? target.address : target) << 1;

  class I2C {
    _options?: object;
    readonly #master: Master;

    constructor(hardware?: unknown) {
      this.#master = new Master(environment, hardware === Master);
    }

    setup(options: object = {}): void {
      this._options = options;
      this.#master.setup(options);
    }

    writeTo(address: number, ...data: unknown[]): void {
      const bytes = toBytes(data);
      if (bytes.length) this.#master.transaction([addressOf(address), ...bytes]);
    }

    readFrom(address: number, count: number): Uint8Array {
      const bytes = new Uint8Array(count).fill(0xff);
      this.#master.transaction([addressOf(address) | 1], (bus) =>
        bytes.forEach((_, index) => (bytes[index] = bus.selected?.send?.(environment.clock.now) ?? 0xff)),
      );
      return bytes;
    }
  }

  return { I2C, I2C1: new I2C(Master), I2C2: new I2C(Master), I2C3: new I2C(Master) };
}
