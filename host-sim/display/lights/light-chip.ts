// What the backlight chips have in common: a write is a register's number, and then values.
import type { Display, Rgb } from "../display";
import type { I2cDevice } from "../i2c-bus";

export interface LightModel {
  /** Takes a value, and says whether it was acknowledged. `index` counts the values before it in this write. */
  write(pointer: number, value: number, index: number): boolean;
  /** Absent where the chip cannot be read, or is not known to bear it. */
  read?(pointer: number, index: number): number;
  /** A second address that it answers at just now. */
  readonly alsoAt?: number;
  readonly light: Rgb;
  /** Registers and values that leave it as drivers do at their start: white. */
  readonly whenLit: [number, number][];
}

/** Three registers in a row, each at its highest. */
export function fullFrom(first: number): [number, number][] {
  return [0, 1, 2].map((offset) => [first + offset, 0xff]);
}

export class LightChip implements I2cDevice {
  private model!: LightModel;
  private pointer = 0;
  /** Values since the pointer; -1 while the pointer is awaited. */
  private index = -1;

  constructor(
    private readonly display: Display,
    private readonly part: { name: string; address: number; mono?: boolean },
    private readonly create: () => LightModel,
  ) {
    this.powerUp();
    display.onPowerUp.push(() => this.powerUp());
  }

  select(address: number, reading: boolean): boolean {
    if (address !== this.part.address && address !== this.model.alsoAt) return false;
    this.index = reading ? 0 : -1;
    return this.display.acknowledges();
  }

  receive(_time: number, byte: number): boolean {
    if (!this.display.acknowledges()) return false;
    const index = this.index++;
    if (index < 0) this.pointer = byte;
    const acknowledged = index < 0 || this.model.write(this.pointer, byte, index);
    this.shine();
    return acknowledged;
  }

  send(time: number): number {
    const value = this.model.read?.(this.pointer, this.index++);
    if (value === undefined)
      this.display.journal.report("light", time, `the ${this.part.name} was read, which may hang it or the bus`);
    return value ?? 0xff;
  }

  assumeLit(): void {
    for (const [register, value] of this.model.whenLit) this.model.write(register, value, 0);
    this.shine();
  }

  private powerUp(): void {
    this.model = this.create();
    this.shine();
  }

  /** A board of one colour uses the output that is blue on the others. */
  private shine(): void {
    const { light } = this.model;
    this.display.drivenLight = this.part.mono ? [light[2], light[2], light[2]] : light;
  }
}
