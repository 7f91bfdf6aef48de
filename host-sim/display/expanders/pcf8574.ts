// Each byte written to a PCF8574 is the next state of its pins. A high one is only pulled up, and so can be read.
import type { Backpack } from "../backpack";
import type { I2cDevice } from "../i2c-bus";

const ALL = 0xff;

export class Pcf8574 implements I2cDevice {
  private outputs = ALL;

  constructor(
    private readonly backpack: Backpack,
    private readonly answersAt: (address: number) => boolean,
  ) {
    backpack.onPowerUp(() => [(this.outputs = ALL), ALL]);
  }

  select(address: number): boolean {
    return this.answersAt(address) && this.backpack.display.acknowledges();
  }

  receive(time: number, byte: number): boolean {
    if (!this.backpack.display.acknowledges()) return false;
    this.outputs = byte;
    this.backpack.drive(time, byte, ALL, 0);
    return true;
  }

  send(time: number): number {
    return this.outputs & ~this.backpack.pulledLow(time);
  }
}
