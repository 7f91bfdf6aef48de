// The measurements behind `charlcd doctor`. They go around the driver, and slowly, so as to depend on nothing.
import { FASTEST_CLOCK, POWER_UP } from "../data/timing";
import type { DataLines, Pulled } from "../tool-results";

export interface ParallelPins {
  rs: Pin;
  rw?: Pin;
  e: Pin;
  data: Pin[];
}

/** Longer than Clear takes on a slow clone. */
const ANY_INSTRUCTION = 5e-3;
const SETTLING = 1e-4;

function pause(seconds: number): void {
  const start = getTime();
  while (Math.abs(getTime() - start) < seconds * FASTEST_CLOCK);
}

function drive(pin: Pin, level: number): void {
  digitalWrite(pin, level);
  pause(SETTLING);
}

/** A line that reads the same both ways is being held there. */
export function pulled(lines: Pin[]): Pulled {
  return lines.map((line) => {
    const levels = ["input_pullup", "input_pulldown"].map((mode) => {
      pinMode(line, mode);
      pause(SETTLING);
      return digitalRead(line);
    });
    pinMode(line, "input", true);
    return levels as [number, number];
  });
}

/** The addresses that acknowledge. No data is sent to any. */
export function scan(scl: Pin, sda: Pin): number[] {
  const found = [];
  [sda, scl].forEach((pin) => {
    pinMode(pin, "opendrain_pullup");
    drive(pin, 1);
  });
  for (let address = 8; address < 0x78; address++) {
    drive(sda, 0);
    for (let bit = 9; bit--;) {
      digitalWrite(scl, 0);
      drive(sda, (((address << 2) | 1) >> bit) & 1);
      drive(scl, 1);
    }
    if (!digitalRead(sda)) found.push(address);
    digitalWrite(scl, 0);
    drive(sda, 0);
    drive(scl, 1);
    drive(sda, 1);
  }
  [sda, scl].forEach((pin) => pinMode(pin, "input", true));
  return found;
}

/** What a device gives when it is read. Nothing is written to it but `first`, each byte by itself. */
export function listen(scl: Pin, sda: Pin, address: number, count: number, first?: number[]): number[] {
  const bus = new I2C();
  bus.setup({ scl, sda, bitrate: 100000 });
  if (first) first.forEach((byte) => bus.writeTo(address, byte));
  const bytes = bus.readFrom(address, count);
  const list = [];
  for (let index = 0; index < bytes.length; index++) list.push(bytes[index]);
  [sda, scl].forEach((pin) => pinMode(pin, "input", true));
  return list;
}

export function dataLines(pins: ParallelPins): DataLines {
  drive(pins.e, 0);
  pause(POWER_UP);
  const idle = pulled(pins.data);
  if (pins.rw === undefined) return { idle };
  drive(pins.rs, 0);
  drive(pins.rw, 1);
  drive(pins.e, 1);
  const reading = pulled(pins.data);
  drive(pins.e, 0);
  drive(pins.rw, 0);
  return { idle, reading };
}

/**
 * Whether the chip counts and stores as it should with its data lines in this order. Text alone would not do:
 * two swapped lines swap it back when it is read. The address counter's arithmetic gives them away.
 */
export function behaves(pins: ParallelPins): boolean {
  const lines = pins.data.slice().reverse();
  const shifts = lines.length == 4 ? [4, 0] : [0];

  function pulse(rs: number, bits?: number): number {
    const reading = bits === undefined;
    lines.forEach((line) => pinMode(line, "input", true));
    drive(pins.rs, rs);
    drive(pins.rw!, +reading);
    if (!reading) lines.forEach((line, index) => digitalWrite(line, (bits >> (lines.length - 1 - index)) & 1));
    drive(pins.e, 1);
    const value = reading ? digitalRead(lines) : 0;
    drive(pins.e, 0);
    drive(pins.rw!, 0);
    return value;
  }
  function write(rs: number, byte: number, halves: number[]): void {
    halves.forEach((shift) => pulse(rs, byte >> shift));
    pause(ANY_INSTRUCTION);
  }
  const read = (rs: number): number => shifts.reduce((byte, shift) => byte | (pulse(rs) << shift), 0);

  const functionSet = lines.length == 4 ? 0x28 : 0x38;
  [0x38, 0x38, 0x38, functionSet].forEach((byte) => write(0, byte, shifts.slice(0, 1)));
  [functionSet, 0x06].forEach((byte) => write(0, byte, shifts));
  // The address after each of these has one bit set. After the end of line one comes 40 (hex).
  return [0, 1, 3, 7, 15, 31, 39].every((address, bit) => {
    const code = 0x80 | (1 << bit);
    write(0, 0x80 | address, shifts);
    write(1, code, shifts);
    if (read(0) != 1 << bit) return false;
    write(0, 0x80 | address, shifts);
    return read(1) == code;
  });
}
