// The MCP23008, with one port, and the MCP23017, with two. A write sets the register pointer, and then registers.
import type { Backpack } from "../backpack";
import type { I2cDevice } from "../i2c-bus";

const NAMES = "IODIR IPOL GPINTEN DEFVAL INTCON IOCON GPPU INTF INTCAP GPIO OLAT".split(" ");
const BANK = 1 << 7;
const SEQOP = 1 << 5;
/** With BANK set, port B's registers begin here. */
const SECOND_BANK = 0x10;

export class Mcp230xx implements I2cDevice {
  /** For a recording: if its first write sets the pins, the chip was set up before it began. */
  joinedLate = false;
  /** By name. Port B is the upper byte, except in IOCON, which the ports share. */
  private registers: Record<string, number> = {};
  private pointer = 0;
  private awaitsPointer = true;

  constructor(
    private readonly backpack: Backpack,
    private readonly answersAt: (address: number) => boolean,
    private readonly portCount: 1 | 2,
  ) {
    backpack.onPowerUp(() => {
      this.registers = { ...Object.fromEntries(NAMES.map((name) => [name, 0])), IODIR: 0xffff };
      this.pointer = 0;
      return [0, 0];
    });
  }

  select(address: number): boolean {
    this.awaitsPointer = true;
    return this.answersAt(address) && this.backpack.display.acknowledges();
  }

  receive(time: number, byte: number): boolean {
    if (!this.backpack.display.acknowledges()) return false;
    if (this.awaitsPointer) this.pointer = byte;
    else this.write(time, byte);
    this.awaitsPointer = false;
    return true;
  }

  send(time: number): number {
    const [name, shift] = this.addressed();
    this.advance();
    return ((name === "GPIO" ? this.pins(time) : (this.registers[name] ?? 0)) >> shift) & 0xff;
  }

  private get paired(): boolean {
    return this.portCount === 2 && !(this.registers.IOCON & BANK);
  }

  /** The register at the pointer, which is nameless where there is none, and where its port's byte lies. */
  private addressed(): [name: string, shift: number] {
    const { pointer } = this;
    const [index, port] = this.paired ? [pointer >> 1, pointer & 1] : [pointer % SECOND_BANK, pointer >> 4];
    const name = port < this.portCount ? (NAMES[index] ?? "") : "";
    return [name, name === "IOCON" ? 0 : 8 * port];
  }

  private advance(): void {
    const next = this.pointer + 1;
    if (this.registers.IOCON & SEQOP) this.pointer ^= Number(this.paired);
    else if (this.paired) this.pointer = next < 2 * NAMES.length ? next : 0;
    else if (next % SECOND_BANK < NAMES.length) this.pointer = next;
    else this.pointer = next < SECOND_BANK && this.portCount === 2 ? SECOND_BANK : 0;
  }

  private write(time: number, byte: number): void {
    if (this.joinedLate) this.assumeSetUp();
    const [addressed, shift] = this.addressed();
    const name = addressed === "GPIO" ? "OLAT" : addressed;
    if (!["", "INTF", "INTCAP"].includes(name))
      this.registers[name] = (this.registers[name] & ~(0xff << shift)) | (byte << shift);
    this.advance();
    this.backpack.drive(time, this.registers.OLAT, ~this.registers.IODIR);
  }

  private assumeSetUp(): void {
    this.joinedLate = false;
    const banked = this.portCount === 2 && this.pointer >= 2 * NAMES.length;
    if (banked || ["GPIO", "OLAT"].includes(this.addressed()[0]))
      Object.assign(this.registers, { IODIR: 0, IOCON: SEQOP | (banked ? BANK : 0) });
  }

  /** An input with no pull-up floats, and is taken to be low. IPOL inverts inputs only. */
  private pins(time: number): number {
    const { IODIR, IPOL, GPPU, OLAT } = this.registers;
    return (OLAT & ~IODIR) | (((GPPU & ~this.backpack.pulledLow(time)) ^ IPOL) & IODIR);
  }
}
