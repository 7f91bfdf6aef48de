// Which chip a recording's I2C writes were meant for.
import { partsAt } from "../../config/i2c-parts";
import type { I2cPart } from "../../config/i2c-parts";
import type { I2cDevice } from "../display/i2c-bus";

const WRITES_KEPT = 200;
const CLOCKS_A_BYTE = 9;
/** For the error of an analyser's own clock. */
const RATE_TOLERANCE = 1.02;
const FEWEST_WRITES = 4;
/** A register's number, and a value for each of two ports. */
const REGISTER_WRITE_BYTES = 3;

export interface Suspicion {
  part: I2cPart;
  address: number;
  /** If not, a backpack's driver could have sent the same bytes. */
  certain: boolean;
}

export class I2cTraffic {
  /** Every address that was acknowledged. */
  readonly answered = new Set<number>();
  private address?: number;
  /** The least time from one byte of a write to the next. */
  private byteTime = Infinity;
  private readonly writes: { first: number; length: number }[] = [];

  /** The same device, with the writes to it noted here. */
  tap(device: I2cDevice): I2cDevice {
    let length = 0;
    let lastAt = 0;
    let write = { first: 0, length };
    return {
      select: (address, reading) => {
        this.answered.add(address);
        length = 0;
        const selected = device.select(address, reading);
        if (selected) this.address = address;
        return selected;
      },
      receive: (time, byte) => {
        if (length === 0) write = { first: byte, length };
        else this.byteTime = Math.min(this.byteTime, time - lastAt);
        lastAt = time;
        write.length = ++length;
        if (length === 1 && this.writes.length < WRITES_KEPT) this.writes.push(write);
        return device.receive(time, byte);
      },
    };
  }

  /** A note, if the clock was certainly faster than the one of these parts that was addressed is rated for. */
  overRating(parts: I2cPart[], resolution: number): string[] {
    const { name, maxBitrate = Infinity } = parts.find(({ addresses }) => addresses.includes(this.address!)) ?? {};
    const bitrate = (CLOCKS_A_BYTE * 1e9) / (this.byteTime + resolution);
    if (bitrate <= maxBitrate * RATE_TOLERANCE) return [];
    return [
      `SCL runs at ${Math.floor(bitrate / 1e3)} kHz or more, and the ${name} is rated for ${maxBitrate / 1e3} kHz`,
    ];
  }

  /** A note, if a controller may be at the address, and every write is a control byte and what that covers. */
  get controllerHint(): string[] {
    const { address, writes } = this;
    const names = partsAt(address!).flatMap(({ name, writeOnly }) => (writeOnly ? name : []));
    const framed = writes.every(({ first, length }) => length > 1 && !(first & 0x3f));
    if (!names.length || writes.length < FEWEST_WRITES || !framed) return [];
    return [
      `the writes begin with control bytes, so this is no backpack; give its --panel, or --controller ${names.join(" or ")}`,
    ];
  }

  /** A part with registers, if every write begins with one of them and most with an output. */
  get suspicion(): Suspicion | undefined {
    const { address } = this;
    const writes = this.writes.filter(({ length }) => length > 1);
    if (address === undefined || writes.length < FEWEST_WRITES) return undefined;
    const part = partsAt(address).find(
      ({ registers }) =>
        registers &&
        writes.every(({ first }) => registers.writable.includes(first)) &&
        writes.filter(({ first }) => registers.outputs.includes(first)).length > writes.length / 2,
    );
    const short = writes.filter(({ length }) => length <= REGISTER_WRITE_BYTES);
    const setsUp = short.some(({ first }) => !part?.registers?.outputs.includes(first));
    return part && { part, address, certain: setsUp || short.length > 0.9 * writes.length };
  }
}
