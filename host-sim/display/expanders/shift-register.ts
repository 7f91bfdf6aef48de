// A 74HC595 shifts on its clock's rising edge, whoever the bits are for, and copies them to its pins on the latch's.
import type { Backpack } from "../backpack";

const ALL = 0xff;

export interface LatchLevels {
  sck: boolean;
  mosi: boolean;
  latch: boolean;
}

export class ShiftRegister {
  private shifted = ALL;

  constructor(
    private readonly backpack: Backpack,
    private last: LatchLevels = { sck: false, mosi: false, latch: false },
  ) {
    // The pins come up in any state. All high is the worst, since E is among them.
    backpack.onPowerUp(() => [(this.shifted = ALL), ALL]);
  }

  /** Of two edges at one instant, the latch's counts as the first. */
  update(time: number, next: LatchLevels): void {
    const { last } = this;
    this.last = next;
    if (!this.backpack.display.plugged) return;
    if (next.latch && !last.latch) this.backpack.drive(time, this.shifted, ALL);
    if (next.sck && !last.sck) this.shifted = ((this.shifted << 1) | Number(next.mosi)) & ALL;
  }
}
