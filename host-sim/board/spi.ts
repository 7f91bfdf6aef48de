// Espruino's SPI class, for sending.
import { toBytes } from "./data";
import type { Clock } from "./clock";
import type { Gpio } from "./gpio";

const CALL = 60_000;
/** Software SPI takes no notice of the baud rate. */
const SOFTWARE_HALF_BIT = 1_000;
const HARDWARE = Symbol("hardware");

interface SpiOptions {
  sck?: unknown;
  mosi?: unknown;
  baud?: number;
  mode?: number;
  order?: "msb" | "lsb";
}

export function spiGlobals(clock: Clock, gpio: Gpio): Record<string, unknown> {
  class SPI {
    _options: SpiOptions = {};
    readonly #hardware: boolean;

    constructor(hardware?: unknown) {
      this.#hardware = hardware === HARDWARE;
    }

    setup(options: SpiOptions = {}): void {
      this._options = options;
      // Software SPI leaves its clock low until the first byte, whatever the mode.
      gpio.wireOf(options.sck)?.set("output", this.#hardware && (options.mode ?? 0) > 1);
      gpio.wireOf(options.mosi)?.set("output", false);
    }

    write(...data: unknown[]): void {
      const select = gpio.isPin(data.at(-1)) ? gpio.wireOf(data.pop()) : undefined;
      clock.call(CALL);
      select?.write(false);
      for (const byte of toBytes(data)) this.#sendByte(byte);
      clock.work(SOFTWARE_HALF_BIT);
      select?.write(true);
    }

    /** Nothing is attached to MISO. */
    send(data: unknown, select?: unknown): unknown {
      this.write(...(select === undefined ? [data] : [data, select]));
      return typeof data === "number" ? 0xff : new Uint8Array(toBytes(data).length).fill(0xff);
    }

    #sendByte(byte: number): void {
      const { sck, mosi, baud = 100_000, mode = 0, order } = this._options;
      const [clockWire, dataWire] = [gpio.wireOf(sck), gpio.wireOf(mosi)];
      const halfBit = this.#hardware ? 0.5e9 / baud : SOFTWARE_HALF_BIT / clock.speed;
      const idle = mode > 1;
      const levels = mode % 2 ? [!idle, idle] : [idle, !idle];
      for (let bit = 0; bit < 8; bit++) {
        clock.now += halfBit;
        clockWire?.write(levels[0]);
        dataWire?.write(((byte >> (order === "lsb" ? bit : 7 - bit)) & 1) === 1);
        clock.now += halfBit;
        clockWire?.write(levels[1]);
      }
      clockWire?.write(idle);
    }
  }

  return { SPI, SPI1: new SPI(HARDWARE), SPI2: new SPI(HARDWARE), SPI3: new SPI(HARDWARE) };
}
