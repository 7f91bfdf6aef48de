// The ST7032 and ST7036. They make the glass's voltage themselves, and make none until they are told to.
import { describeInstruction } from "../describe";
import { Registers } from "../registers";
import type { Panel } from "../../../config/panels";
import type { OwnLines } from "../registers";

/** By Rab2..Rab0. */
const GAINS = [1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75];
/** The makers' settings give 4.2 to 5.6 V. Where the glass goes blank and black is an estimate. */
const CONTRAST_BY_VOLTS = [
  [3.4, 0],
  [4.2, 0.4],
  [5.6, 0.6],
  [6.6, 1],
];

const onOff = (set: number | boolean): string => (set ? "on" : "off");

export class St7032 extends Registers {
  /** IS */
  table = 0;
  /** Bon */
  booster = false;
  /** Fon */
  follower = false;
  gain = GAINS[2];
  /** C5..C0 */
  contrastSteps = 32;
  /** The bits of Function Set that choose the table. */
  protected readonly tableBits: number = 0x01;
  private inIcons = false;

  constructor(protected readonly panel: Panel) {
    super();
  }

  /** V0. The booster doubles the most that it can be. */
  get volts(): number {
    const vdd = this.panel.vdd!;
    return this.follower
      ? Math.min((this.gain * vdd * (this.contrastSteps + 36)) / 100, this.booster ? 2 * vdd : vdd)
      : 0;
  }

  override get contrast(): number {
    const above = CONTRAST_BY_VOLTS.findIndex(([volts]) => volts >= this.volts);
    if (above <= 0) return above ? 1 : 0;
    const [[lowVolts, low], [highVolts, high]] = CONTRAST_BY_VOLTS.slice(above - 1);
    return low + ((high - low) * (this.volts - lowVolts)) / (highVolts - lowVolts);
  }

  /** Bit 2 of Function Set doubles the height, and leaves CGRAM as it is. */
  override get tall(): boolean {
    return false;
  }

  override assumeSetUp(): void {
    [this.follower, this.booster, this.gain] = [true, true, 7 / this.panel.vdd!];
  }

  override takeOwn(rs: boolean, byte: number): string | undefined {
    if (rs) return this.inIcons ? "Write to icon RAM" : undefined;
    if (byte >> 5 === 1) {
      this.execute(byte);
      this.table = byte & this.tableBits;
      return this.table ? `${describeInstruction(byte)}, instruction table ${this.table}` : undefined;
    }
    if (this.table && byte >= 0x10 && byte < 0x80)
      return this.table === 1 ? this.takeFromTableOne(byte) : `An instruction of table ${this.table}`;
    if (byte >= 0x40 || byte < 4) this.inIcons = false;
    return undefined;
  }

  private takeFromTableOne(byte: number): string {
    switch (byte >> 4) {
      case 1:
        return `Bias Set (${byte & 8 ? "1/4" : "1/5"})`;
      case 4:
        this.inIcons = true;
        return "Set Icon Address";
      case 5:
        this.booster = (byte & 4) !== 0;
        this.contrastSteps = ((byte & 3) << 4) | (this.contrastSteps & 15);
        return `Power Control (icons ${onOff(byte & 8)}, booster ${onOff(this.booster)}, contrast ${this.contrastSteps})`;
      case 6:
        [this.follower, this.gain] = [(byte & 8) !== 0, GAINS[byte & 7]];
        return `Follower Control (${onOff(this.follower)}, gain ${this.gain})`;
      default:
        this.contrastSteps = (this.contrastSteps & 0x30) | (byte & 15);
        return `Contrast Set (low bits ${byte & 15})`;
    }
  }
}

export class St7036 extends St7032 {
  protected override readonly tableBits = 0x03;

  /** A three-row module ties the pin N3 high. */
  override get ownLines(): OwnLines | undefined {
    return this.panel.rows === 3 && this.twoLines ? { count: 3, cells: 16, step: 0x10 } : undefined;
  }
}
