// Espruino's SPI class.
import { busPins, hardwareBuses } from "./buses";
import { toBytes } from "./data";
import type { Machine } from "./machine";
import type { Wire } from "./pins";

const CALL = 60_000;
/** Software SPI takes no notice of the baud rate. */
const SOFTWARE_HALF_BIT = 1_000;

interface SpiOptions {
  baud?: number;
  mode?: number;
  order?: "msb" | "lsb";
}

export function spiGlobals(machine: Machine): Record<string, unknown> {
  const { clock, gpio, interpreter } = machine;
  const hardwareNames = new Map<SPI, string>();

  class SPI {
    declare _options?: SpiOptions;
    #pins?: Partial<Record<string, Wire>>;

    setup(options?: SpiOptions): void {
      const name = hardwareNames.get(this);
      this.#pins = busPins(machine, this, name, ["sck", "miso", "mosi"], options);
      if (options) this._options = options;
      else delete this._options;
      // Software SPI leaves its clock low until the first byte, whatever the mode.
      this.#pins.sck?.set("output", name !== undefined && (options?.mode ?? 0) > 1);
      this.#pins.mosi?.set("output", false);
    }

    write(...data: unknown[]): void {
      const select = gpio.isPin(data.at(-1)) ? data.pop() : undefined;
      this.#exchange(data, select);
    }

    /** The answer is of the data's kind: a number, a string, or else bytes. */
    send(data: unknown, select?: unknown): unknown {
      const answer = this.#exchange(data, select);
      if (typeof data === "number") return answer[0];
      return typeof data === "string"
        ? Buffer.from(answer).toString("latin1")
        : new interpreter.realm.Uint8Array(answer);
    }

    #exchange(data: unknown, selectPin: unknown): number[] {
      if (!this.#pins) this.setup();
      const select = gpio.wireOf(selectPin);
      clock.call(CALL);
      select?.write(false);
      const answer = toBytes(data).map((byte) => this.#exchangeByte(byte));
      clock.work(SOFTWARE_HALF_BIT);
      select?.write(true);
      return answer;
    }

    #exchangeByte(byte: number): number {
      const { baud = 100_000, mode = 0, order } = this._options ?? {};
      const { sck, miso, mosi } = this.#pins!;
      const halfBit = hardwareNames.has(this) ? 0.5e9 / baud : SOFTWARE_HALF_BIT / clock.speed;
      const idle = mode > 1;
      const levels = mode % 2 ? [!idle, idle] : [idle, !idle];
      let answer = 0;
      for (let step = 0; step < 8; step++) {
        const bit = order === "lsb" ? step : 7 - step;
        clock.now += halfBit;
        sck?.write(levels[0]);
        mosi?.write(((byte >> bit) & 1) === 1);
        clock.now += halfBit;
        answer |= Number(miso?.outside?.() ?? true) << bit;
        sck?.write(levels[1]);
      }
      sck?.write(idle);
      return answer;
    }
  }

  return hardwareBuses(machine, SPI, hardwareNames);
}
