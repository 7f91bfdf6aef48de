// One controller: halves of bytes, the busy flag, and the time that each instruction takes.
import { describeInstruction } from "./describe";
import { Registers } from "./registers";
import type { Journal, Operation } from "./journal";
import type { ExecutionTimes } from "../../config/panels";

/** The address counter follows the busy flag by about this part of an instruction's time. */
const ADDRESS_LAG = 0.1;

export class Chip {
  registers: Registers;
  /** As a part of the nominal frequency. */
  oscillator = 1;
  busyStuck = false;
  /** On I2C and SPI, where every transfer is a whole byte. */
  serial = false;
  /** May change a write before the chip sees it, or lose it by returning nothing. */
  interfere?: (lines: number) => number | undefined;
  /** Another chip that gets the same transfers, and none of this one's faults. */
  twin?: Chip;
  /** The upper half of a byte whose lower half has not come yet. */
  heldHalf?: number;
  /** The last write, which a stray pulse would repeat. */
  lastWrite = { rs: false, lines: 0 };

  private work: { since: number; takes: number; cause: string | number };
  private addressBefore = 0;

  constructor(
    private readonly times: ExecutionTimes,
    private readonly journal: Journal,
    private readonly index = 0,
    private readonly reset = (): Registers => new Registers(),
  ) {
    this.registers = reset();
    this.work = { since: 0, takes: this.registers.powerUpTime, cause: "power-up" };
  }

  /** The supply comes up at this time. */
  powerUp(time: number): void {
    this.registers = this.reset();
    this.heldHalf = undefined;
    this.busyStuck = false;
    this.work = { since: time, takes: this.registers.powerUpTime, cause: "power-up" };
  }

  /** E falls with RW low. `lines` is DB7..DB0. */
  write(time: number, rs: boolean, lines: number): void {
    this.twin?.write(time, rs, lines);
    const seen = this.interfere ? this.interfere(lines) : lines;
    if (seen !== undefined) this.latch(time, rs, seen);
  }

  /** `write`, past any interference. */
  latch(time: number, rs: boolean, lines: number): void {
    this.lastWrite = { rs, lines };
    if (!this.isFree(time)) return;
    const byte = this.assemble(lines);
    if (!this.serial && this.registers.awaitsLowerHalf(rs, lines >> 4)) this.heldHalf = 0;
    if (byte === undefined) return;
    this.addressBefore = this.registers.address;
    const kind = rs ? "data" : "instruction";
    const meaning = this.registers.takeOwn(rs, byte);
    if (meaning) return this.begin(time, kind, byte, this.times[kind], meaning, { meaning });
    if (rs) {
      this.registers.write(byte);
      return this.begin(time, "data", byte, this.times.data, "a data write");
    }
    if (byte >> 3 === 3 && this.registers.afterCgramRead)
      this.journal.report("shift", time, "a display shift may fail after a CGRAM read; set an address first");
    this.registers.execute(byte);
    if (this.serial && byte >> 4 === 2 && !this.registers.ignoresLength)
      this.journal.report("DL", time, "a function set cleared DL, which must stay 1 on a serial bus");
    this.begin(time, "instruction", byte, byte === 0 ? 0 : byte < 4 ? this.times.clear : this.times.instruction, byte);
  }

  /** What the chip drives on DB7..DB0 while E is high with RW high. */
  output(time: number, rs: boolean): number {
    const { since, takes } = this.work;
    const busy = this.busyStuck || time < since + takes;
    const settled = time >= since + takes + (ADDRESS_LAG * this.times.instruction) / this.oscillator;
    const byte = rs
      ? this.registers.nextRead
      : (busy ? 0x80 : 0) | (settled ? this.registers.address : this.addressBefore);
    return this.heldHalf === undefined ? byte : (byte << 4) & 0xff;
  }

  /** E falls with RW high. */
  endRead(time: number, rs: boolean): void {
    this.twin?.endRead(time, rs);
    if (rs && !this.isFree(time)) return;
    if (this.assemble(0) === undefined || !rs) return;
    const byte = this.registers.nextRead;
    this.addressBefore = this.registers.address;
    this.registers.finishRead();
    this.begin(time, "read", byte, this.times.data, "a data read");
  }

  private isFree(time: number): boolean {
    const { since, takes, cause } = this.work;
    if (time - since - this.journal.resolution >= takes) return true;
    return this.journal.atLeast(
      "busy",
      time,
      time - since,
      takes,
      typeof cause === "string" ? cause : describeInstruction(cause),
    );
  }

  private assemble(lines: number): number | undefined {
    if (this.registers.eightBit || this.serial) return lines;
    const upper = this.heldHalf;
    this.heldHalf = upper === undefined ? lines & 0xf0 : undefined;
    return upper === undefined ? undefined : upper | (lines >> 4);
  }

  /** `cause` is a description, or the instruction to describe. */
  private begin(
    time: number,
    kind: Operation["kind"],
    byte: number,
    nominal: number,
    cause: string | number,
    more?: Pick<Operation, "meaning">,
  ): void {
    this.work = { since: time, takes: nominal / this.oscillator, cause };
    this.journal.record({ time, chip: this.index, kind, byte, ...more });
  }
}
