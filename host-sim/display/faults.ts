// What goes wrong in the field, on demand.
import type { Chip } from "./chip";
import type { Display } from "./display";
import type { PowerCut, Storage } from "../board/storage";

export class Faults {
  /** How many transfers the host has written to the display: E pulses, or bytes on the RW1063's serial buses. */
  steps = 0;
  private readonly scheduled = new Map<number, (() => void)[]>();
  private lost = 0;
  private flipped = 0;
  /** The controller that was written to last. */
  private chip: Chip;

  constructor(
    private readonly display: Display,
    private readonly now: () => number,
    private readonly storage?: Storage,
  ) {
    this.chip = display.chips[0];
    for (const chip of display.chips) chip.interfere = (lines) => this.step(chip, lines);
  }

  /** Calls `inject` in the middle of a write: once `steps` more transfers have passed, just before the next. */
  after(steps: number, inject: () => void): void {
    const at = this.steps + steps;
    this.scheduled.set(at, [...(this.scheduled.get(at) ?? []), inject]);
  }

  /** A pulse on E, with RS and DB7..DB0 as the last transfer had them unless they are given. */
  strayPulse(levels: { rs?: boolean; lines?: number } = {}): void {
    const { rs, lines } = { ...this.chip.lastWrite, ...levels };
    this.chip.latch(this.now(), rs, lines);
  }

  /** The next transfer never arrives. */
  losePulse(): void {
    this.lost++;
  }

  /** The next transfer arrives with one of DB0 to DB7 inverted. A 4-bit bus uses 4 to 7. */
  flipBit(line: number): void {
    this.flipped ^= 1 << line;
  }

  /** The supply dips and returns: the display, and its backpack, are as at power-on. */
  brownOut(): void {
    this.display.powerUp(this.now());
  }

  /** Board and display lose power just before the board's `write`th write to flash from now, and then start again. */
  cutPowerBeforeWrite(write: number): PowerCut {
    return this.storage!.cutPowerBeforeWrite(write);
  }

  /** The next I2C bytes get no acknowledge, and are lost. */
  nack(bytes = 1): void {
    this.display.nacks += bytes;
  }

  unplug(): void {
    this.display.plugged = false;
  }

  plugIn(): void {
    this.display.plugged = true;
    this.brownOut();
  }

  /** Runs the oscillator at a part of its nominal frequency. */
  slowOscillator(part: number): void {
    for (const chip of this.display.chips) chip.oscillator = part;
  }

  /** The busy flag reads high, until this is called with false or the supply dips. */
  stickBusy(stuck = true): void {
    for (const chip of this.display.chips) chip.busyStuck = stuck;
  }

  /** Changes a byte of memory behind the driver's back. */
  corrupt(memory: "ddram" | "cgram", address: number, byte: number, chip = 0): void {
    const { registers } = this.display.chips[chip];
    registers[memory][memory === "ddram" ? registers.cellOf(address) : address] = byte;
  }

  private step(chip: Chip, lines: number): number | undefined {
    this.chip = chip;
    const due = this.scheduled.get(this.steps);
    this.scheduled.delete(this.steps++);
    due?.forEach((inject) => inject());
    const seen = lines ^ this.flipped;
    this.flipped = 0;
    if (this.lost === 0) return seen;
    this.lost--;
    return undefined;
  }
}
