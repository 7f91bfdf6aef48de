// The DS18B20 thermometer, on its own supply.
import { OneWireDevice, receiveByte, sendBytes, withCrc } from "./one-wire-device";
import type { Slots } from "./one-wire-device";

const FAMILY = 0x28;
const [CONVERT_T, WRITE_SCRATCHPAD, READ_SCRATCHPAD, COPY_SCRATCHPAD, RECALL_E2] = [0x44, 0x4e, 0xbe, 0x48, 0xb8];
/** At 12 bits. Each bit less halves it. */
const CONVERSION = 750e6;
/** In sixteenths of a degree. */
const POWER_ON_READING = 85 * 16;

export interface Ds18b20Options {
  /** In °C; 20 by default. */
  temperature?: number;
  /** 16 hex digits. By default each sensor gets one of its own. */
  address?: string;
}

export function ds18b20Address(serial: number): string {
  return Buffer.from(withCrc([FAMILY, serial & 0xff, serial >> 8, 0, 0, 0, 0])).toString("hex");
}

export class Ds18b20 extends OneWireDevice {
  /** Set it, and each reading arrives with a wrong bit, as over a bad cable. */
  noisy = false;
  /** TH, TL and the configuration register. */
  private eeprom = [75, 70, 0x7f];
  private settings = [...this.eeprom];
  private reading = POWER_ON_READING;
  private conversion?: { endsAt: number; reading: number };

  constructor(
    address: string,
    /** In °C. A conversion takes it as it starts. */
    public temperature: number,
    private readonly now: () => number,
  ) {
    super(address.toLowerCase());
    if (!/^[\da-f]{16}$/i.test(address)) throw new RangeError(`a DS18B20's address is 16 hex digits, not "${address}"`);
  }

  /** In bits, from 9 to 12. */
  get resolution(): number {
    return 9 + (this.settings[2] >> 5);
  }

  powerUp(): void {
    [this.settings, this.reading, this.conversion] = [[...this.eeprom], POWER_ON_READING, undefined];
  }

  private get converting(): boolean {
    return this.conversion !== undefined && this.now() < this.conversion.endsAt;
  }

  protected get alarmed(): boolean {
    const [high, low] = Int8Array.from(this.settings);
    const degrees = this.latestReading() >> 4;
    return degrees >= high || degrees <= low;
  }

  protected *serve(): Slots {
    const command = yield* receiveByte();
    if (command === CONVERT_T) yield* this.convert();
    else if (command === READ_SCRATCHPAD) yield* sendBytes(this.scratchpad());
    else if (command === COPY_SCRATCHPAD) this.eeprom = [...this.settings];
    else if (command === RECALL_E2) this.settings = [...this.eeprom];
    else if (command === WRITE_SCRATCHPAD) {
      this.settings[0] = yield* receiveByte();
      this.settings[1] = yield* receiveByte();
      this.settings[2] = ((yield* receiveByte()) & 0x60) | 0x1f;
    }
  }

  /** Read slots give 0 until it has finished. */
  private *convert(): Slots {
    const lostBits = 12 - this.resolution;
    const sixteenths = Math.round(Math.min(Math.max(this.temperature, -55), 125) * 16);
    const endsAt = this.now() + CONVERSION / 2 ** lostBits;
    this.reading = this.latestReading();
    // A second command does not put off a conversion that is under way.
    if (!this.converting) this.conversion = { endsAt, reading: (sixteenths >> lostBits) << lostBits };
    for (;;) yield () => Number(!this.converting);
  }

  private latestReading(): number {
    return this.conversion && !this.converting ? this.conversion.reading : this.reading;
  }

  private scratchpad(): number[] {
    const reading = this.latestReading();
    const bytes = withCrc([reading & 0xff, (reading >> 8) & 0xff, ...this.settings, 0xff, 0x0c, 0x10]);
    if (this.noisy) bytes[0] ^= 0x10;
    return bytes;
  }
}
