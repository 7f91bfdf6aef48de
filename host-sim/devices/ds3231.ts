// The DS3231 clock, with a battery. Its alarms set their flags, but its INT/SQW and 32kHz pins are not simulated.
import { sliderFor } from "./slider";
import type { Slider } from "./slider";
import type { I2cDevice } from "../display/i2c-bus";

const ADDRESS = 0x68;
const [SECONDS, MINUTES, HOURS, DAY, DATE, MONTH, YEAR] = [0, 1, 2, 3, 4, 5, 6];
const [ALARM_1, ALARM_2, CONTROL, STATUS, TEMPERATURE, REGISTERS] = [0x07, 0x0b, 0x0e, 0x0f, 0x11, 0x13];
/** The bits that a write sets, where that is not all eight. CONV clears itself, and the temperature is read-only. */
const WRITABLE: Record<number, number | undefined> = {
  ...[0x7f, 0x7f, 0x7f, 0x07, 0x3f, 0x9f],
  [CONTROL]: 0xdf,
  [TEMPERATURE]: 0,
  [TEMPERATURE + 1]: 0,
};
const [TWELVE_HOURS, PM, CENTURY] = [0x40, 0x20, 0x80];
const [ALARM_MASK, BY_DAY] = [0x80, 0x40];
const [OSF, EN32KHZ, A2F, A1F] = [0x80, 0x08, 0x02, 0x01];
const CONTROL_AT_POWER_ON = 0x1c;
const SECOND = 1e9;

const toBcd = (value: number): number => Math.floor(value / 10) * 16 + (value % 10);
const fromBcd = (bcd: number): number => (bcd >> 4) * 10 + (bcd & 0x0f);

export interface Ds3231Options {
  /** Such as "2025-06-14T06:59:50". Without it the chip is new: at the start of 2000, and flagged as never set. */
  time?: string;
  /** In °C; 20 by default. */
  temperature?: number;
}

export class Ds3231 implements I2cDevice {
  /** Set it to false, and the chip does not acknowledge. */
  connected = true;
  temperature: number;
  private readonly registers = new Uint8Array(REGISTERS);
  private pointer = 0;
  private awaitsPointer = false;
  /** When the present second began. */
  private tickedAt: number;

  constructor(
    { time, temperature = 20 }: Ds3231Options,
    private readonly now: () => number,
  ) {
    this.temperature = temperature;
    this.tickedAt = now();
    this.registers.set([1, 1, 1], DAY);
    this.registers.set([CONTROL_AT_POWER_ON, OSF | EN32KHZ], CONTROL);
    if (time !== undefined) this.time = time;
  }

  /** What the chip holds. It knows no time zone. Setting it numbers the days of the week from Monday. */
  get time(): string {
    this.catchUp();
    const year = (this.registers[MONTH] & CENTURY ? 2100 : 2000) + this.value(YEAR);
    const two = (register: number): string => String(this.value(register)).padStart(2, "0");
    return `${year}-${two(MONTH)}-${two(DATE)}T${[HOURS, MINUTES, SECONDS].map(two).join(":")}`;
  }

  set time(text: string) {
    const given = String(text).replace(" ", "T");
    const date = new Date(`${given}Z`);
    if (!/^20\d\d-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(given) || !date.toJSON()?.startsWith(given))
      throw new RangeError(`a DS3231's time is text such as "2025-06-14T06:59:50", from 2000 to 2099, not "${text}"`);
    const [year, month, day, hours, minutes, seconds = 0] = given.split(/\D/).map(Number);
    const values = [seconds, minutes, hours, date.getUTCDay() || 7, day, month, year % 100];
    values.forEach((value, register) => this.put(register, value));
    this.registers[MONTH] &= ~CENTURY;
    this.registers[STATUS] &= ~OSF;
    this.tickedAt = this.now();
  }

  /** The time of day, in hours. */
  get hour(): number {
    this.catchUp();
    return this.value(HOURS) + Math.floor(this.value(MINUTES) / 15) / 4;
  }

  set hour(hours: number) {
    this.catchUp();
    [0, Math.floor((hours % 1) * 60), Math.floor(hours)].forEach((value, register) => this.put(register, value));
  }

  get sliders(): Slider[] {
    return [
      sliderFor(this, "hour", "DS3231 time of day", { unit: "h", min: 0, max: 23.75, step: 0.25 }),
      sliderFor(this, "temperature", "DS3231 temperature", { unit: "°C", min: -40, max: 85, step: 0.25 }),
    ];
  }

  /** A transfer sees the time as it was at its start. */
  select(address: number, reading: boolean): boolean {
    if (address !== ADDRESS || !this.connected) return false;
    this.catchUp();
    const quarters = Math.round(Math.min(Math.max(this.temperature, -128), 127) * 4);
    this.registers.set([quarters >> 2, quarters << 6], TEMPERATURE);
    this.awaitsPointer = !reading;
    return true;
  }

  receive(time: number, byte: number): boolean {
    if (this.awaitsPointer) this.pointer = byte % REGISTERS;
    else this.write(this.next(), byte, time);
    this.awaitsPointer = false;
    return true;
  }

  send(): number {
    return this.registers[this.next()];
  }

  private next(): number {
    const register = this.pointer;
    this.pointer = (register + 1) % REGISTERS;
    return register;
  }

  private write(register: number, byte: number, time: number): void {
    // The flags can only be cleared.
    const writable = register === STATUS ? EN32KHZ | (this.registers[STATUS] & (OSF | A2F | A1F)) : WRITABLE[register];
    this.registers[register] = byte & (writable ?? 0xff);
    if (register === SECONDS) this.tickedAt = time;
  }

  /** A register of the time as a number. Hours are from 0 to 23 in either mode. */
  private value(register: number): number {
    const byte = this.registers[register];
    if (register === HOURS && byte & TWELVE_HOURS) return (fromBcd(byte & 0x1f) % 12) + (byte & PM ? 12 : 0);
    return fromBcd(register === MONTH ? byte & ~CENTURY : byte);
  }

  private put(register: number, value: number): void {
    const byte = this.registers[register];
    if (register === HOURS && byte & TWELVE_HOURS)
      this.registers[HOURS] = TWELVE_HOURS | (value >= 12 ? PM : 0) | toBcd(value % 12 || 12);
    else this.registers[register] = toBcd(value) | (register === MONTH ? byte & CENTURY : 0);
  }

  /** Counts one on, and returns whether that carries into the next register. */
  private count(register: number, first: number, last: number): boolean {
    const carries = this.value(register) >= last;
    this.put(register, carries ? first : this.value(register) + 1);
    return carries;
  }

  private catchUp(): void {
    for (; this.tickedAt + SECOND <= this.now(); this.tickedAt += SECOND) {
      if (this.count(SECONDS, 0, 59) && this.count(MINUTES, 0, 59) && this.count(HOURS, 0, 23)) this.nextDay();
      if (this.matches(ALARM_1, SECONDS)) this.registers[STATUS] |= A1F;
      if (this.registers[SECONDS] === 0 && this.matches(ALARM_2, MINUTES)) this.registers[STATUS] |= A2F;
    }
  }

  private nextDay(): void {
    const days = new Date(Date.UTC(2000 + this.value(YEAR), this.value(MONTH), 0)).getUTCDate();
    this.count(DAY, 1, 7);
    if (this.count(DATE, 1, days) && this.count(MONTH, 1, 12) && this.count(YEAR, 0, 99))
      this.registers[MONTH] ^= CENTURY;
  }

  /** An alarm's registers go from the seconds, or the minutes, to the day. */
  private matches(alarm: number, first: number): boolean {
    return [SECONDS, MINUTES, HOURS, DAY].slice(first).every((register, index) => {
      const wanted = this.registers[alarm + index];
      if (wanted & ALARM_MASK) return true;
      if (register !== DAY) return wanted === this.registers[register];
      return (wanted & ~BY_DAY) === this.registers[wanted & BY_DAY ? DAY : DATE];
    });
  }
}
