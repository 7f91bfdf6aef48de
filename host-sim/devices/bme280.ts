// The BME280 sensor of temperature, humidity and pressure, on I2C. A measurement takes no time, and is not filtered.
import { TRIMMING, rawOf } from "./bme280-trim";
import { sliderFor } from "./slider";
import type { Air } from "./bme280-trim";
import type { Slider } from "./slider";
import type { I2cDevice } from "../display/i2c-bus";

const [ID, RESET, CTRL_HUM, CTRL_MEAS, CONFIG, DATA] = [0xd0, 0xe0, 0xf2, 0xf4, 0xf5, 0xf7];
const [CHIP_ID, RESET_WORD] = [0x60, 0xb6];
const [MODE, SLEEP, NORMAL] = [0b11, 0b00, 0b11];
/** What the data registers hold after a reset, and for a measurement that is switched off. */
const SKIPPED: Air = { temperature: 0x80000, pressure: 0x80000, humidity: 0x8000 };

export interface Bme280Options extends Partial<Air> {
  /** 0x76, which is the default, or 0x77. */
  address?: number;
}

export class Bme280 implements I2cDevice, Air {
  /** Set it to false, and the chip does not acknowledge. */
  connected = true;
  temperature: number;
  humidity: number;
  pressure: number;
  readonly address: number;
  private readonly registers = new Uint8Array(256);
  private pointer = 0;
  private awaitsPointer = false;
  /** What ctrl_hum was when ctrl_meas was last written; only then does it take effect. */
  private humiditySampling = 0;

  constructor({ temperature = 20, humidity = 50, pressure = 1013.25, address = 0x76 }: Bme280Options) {
    if (address !== 0x76 && address !== 0x77)
      throw new RangeError(`a BME280's address is 0x76 or 0x77, not ${address}`);
    [this.temperature, this.humidity, this.pressure, this.address] = [temperature, humidity, pressure, address];
    this.registers[ID] = CHIP_ID;
    for (const [first, bytes] of TRIMMING) this.registers.set(bytes, first);
    this.reset();
  }

  get sliders(): Slider[] {
    const name = this.address === 0x76 ? "BME280" : "BME280 at 0x77";
    return [
      sliderFor(this, "temperature", `${name} temperature`, { unit: "°C", min: -40, max: 85, step: 0.1 }),
      sliderFor(this, "humidity", `${name} humidity`, { unit: "%", min: 0, max: 100, step: 1 }),
      sliderFor(this, "pressure", `${name} pressure`, { unit: "hPa", min: 300, max: 1100, step: 0.25 }),
    ];
  }

  reset(): void {
    this.registers.fill(0, CTRL_HUM, DATA);
    this.humiditySampling = 0;
    this.measure();
  }

  select(address: number, reading: boolean): boolean {
    if (address !== this.address || !this.connected) return false;
    if (reading && (this.registers[CTRL_MEAS] & MODE) === NORMAL) this.measure();
    this.awaitsPointer = !reading;
    return true;
  }

  /** A write is pairs of a register and its byte. */
  receive(_time: number, byte: number): boolean {
    if (this.awaitsPointer) this.pointer = byte;
    else this.write(this.pointer, byte);
    this.awaitsPointer = !this.awaitsPointer;
    return true;
  }

  send(): number {
    return this.registers[this.pointer++ & 0xff];
  }

  private write(register: number, byte: number): void {
    if (register === RESET && byte === RESET_WORD) this.reset();
    if ([CTRL_HUM, CTRL_MEAS, CONFIG].includes(register)) this.registers[register] = byte;
    if (register !== CTRL_MEAS) return;
    this.humiditySampling = this.registers[CTRL_HUM] & 0b111;
    if ((byte & MODE) !== SLEEP) this.measure();
    // A forced measurement ends in sleep.
    if ((byte & MODE) !== NORMAL) this.registers[CTRL_MEAS] &= ~MODE;
  }

  private measure(): void {
    const [raw, control] = [rawOf(this), this.registers[CTRL_MEAS]];
    const { temperature } = control & 0xe0 ? raw : SKIPPED;
    const { pressure } = control & 0x1c ? raw : SKIPPED;
    const { humidity } = this.humiditySampling ? raw : SKIPPED;
    const twentyBits = (value: number): number[] => [value >> 12, value >> 4, value << 4];
    this.registers.set([...twentyBits(pressure), ...twentyBits(temperature), humidity >> 8, humidity], DATA);
  }
}
