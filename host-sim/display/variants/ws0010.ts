// The WS0010 OLED controller.
import { Registers } from "../registers";

const ZEROS_TO_SYNCHRONISE = 5;

export class Ws0010 extends Registers {
  override readonly powerUpTime = 500e6;
  /** PWR */
  supplyOn = false;
  /** G/C */
  graphics = false;
  /** FT1, FT0 */
  fontTable = 0;
  private zeros = 0;

  override get showing(): boolean {
    return this.displayOn && this.supplyOn && !this.graphics;
  }

  /** The other three tables have no katakana. */
  override otherShape(code: number): string | undefined {
    return this.fontTable && code >= 0x80 ? "▒" : undefined;
  }

  override awaitsLowerHalf(rs: boolean, half: number): boolean {
    this.zeros = rs || half || this.eightBit ? 0 : this.zeros + 1;
    return this.zeros >= ZEROS_TO_SYNCHRONISE;
  }

  override assumeSetUp(): void {
    this.supplyOn = true;
  }

  override takeOwn(rs: boolean, byte: number): string | undefined {
    if (rs || (byte & 0xf3) !== 0x13) return undefined;
    [this.graphics, this.supplyOn] = [(byte & 8) !== 0, (byte & 4) !== 0];
    return `Mode and Power (${this.graphics ? "graphics" : "text"}, supply ${this.supplyOn ? "on" : "off"})`;
  }

  /** It does not go back to 8-bit mode, which is why the HD44780's way into step fails on it at times. */
  override execute(instruction: number): void {
    const { eightBit } = this;
    super.execute(instruction);
    this.eightBit &&= eightBit;
    if (instruction >> 5 === 1) this.fontTable = instruction & 3;
  }
}
