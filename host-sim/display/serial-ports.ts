// The two serial buses of the controllers that have their own. Nothing can be read on either.
import type { Display } from "./display";
import type { I2cDevice } from "./i2c-bus";

export class NativeI2cPort implements I2cDevice {
  /** The last control byte, while the bytes that it covers are still to come. */
  private control?: number;
  /** Until the supply goes. */
  private hung = false;

  constructor(
    private readonly display: Display,
    private readonly answersAt: (address: number) => boolean,
  ) {
    display.chips[0].serial = true;
    display.onPowerUp.push(() => (this.hung = false));
  }

  select(address: number, reading: boolean): boolean {
    this.control = undefined;
    if (reading && this.answersAt(address) && this.display.panel.variant?.hangsIfRead) this.hung = true;
    return this.answersAt(address) && !reading && !this.hung && this.display.acknowledges();
  }

  receive(time: number, byte: number): boolean {
    if (!this.display.acknowledges()) return false;
    const control = this.control;
    if (control === undefined) {
      this.control = byte;
    } else {
      // Co is bit 7, and A0 bit 6.
      if (control & 0x80) this.control = undefined;
      this.display.chips[0].write(time, (control & 0x40) !== 0, byte);
    }
    return true;
  }
}

export interface SpiLevels {
  cs: boolean;
  sck: boolean;
  sid: boolean;
  rs: boolean;
}

/** Most significant bit first, on the rising edge, while CSB is low. */
export class SpiPort {
  private bits = 0;
  private byte = 0;

  constructor(
    private readonly display: Display,
    private sck = true,
  ) {
    display.chips[0].serial = true;
  }

  update(time: number, { cs, sck, sid, rs }: SpiLevels): void {
    const rose = sck && !this.sck;
    this.sck = sck;
    if (cs || !this.display.plugged) this.bits = 0;
    else if (rose) this.shiftIn(time, sid, rs);
  }

  private shiftIn(time: number, bit: boolean, rs: boolean): void {
    this.byte = ((this.byte << 1) | Number(bit)) & 0xff;
    this.bits = (this.bits + 1) % 8;
    if (this.bits === 0) this.display.chips[0].write(time, rs, this.byte);
  }
}
