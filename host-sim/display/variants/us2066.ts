// The US2066 OLED controller, with its three tables of instructions.
import { hex } from "../../../config/hex";
import { describeInstruction } from "../describe";
import { Registers } from "../registers";
import type { Panel } from "../../../config/panels";
import type { OwnLines } from "../registers";

/** The instructions of the OLED table that a parameter follows. */
const OLED_SETTINGS: Record<number, string> = {
  0x23: "Fade",
  0x81: "Contrast",
  0xd5: "Clock",
  0xd9: "Phase Length",
  0xda: "Segment Pins",
  0xdb: "VCOMH Level",
  0xdc: "VSL and GPIO",
};
/** Where ROM A is not ASCII. */
const ROM_A = new Map([..."$@[\\]^_`{|}~\x7f"].map((ascii, index) => [ascii.charCodeAt(0), "¤¡ÄÖÑÜ§¿äöñüà"[index]]));

export class Us2066 extends Registers {
  override readonly ignoresLength = true;
  /** RE */
  extended = false;
  /** SD */
  inOledTable = false;
  /** IS */
  special = false;
  /** NW */
  overTwoLines = false;
  /** It depends on the module's straps until it is set. */
  rom = "A";
  brightness = 0x7f;
  /** The instruction whose parameter comes next. */
  private pending?: number;

  constructor(private readonly panel: Panel) {
    super();
  }

  override get contrast(): number {
    return this.brightness / 0xff;
  }

  override get tall(): boolean {
    return false;
  }

  override get ownLines(): OwnLines | undefined {
    return this.overTwoLines ? { count: this.twoLines ? 4 : 3, cells: 20, step: 0x20 } : undefined;
  }

  override otherShape(code: number): string | undefined {
    if (this.rom === "C") return undefined;
    return code >= 0x80 ? "▒" : this.rom === "A" ? ROM_A.get(code) : undefined;
  }

  override assumeSetUp(): void {
    const { rows } = this.panel;
    [this.rom, this.overTwoLines, this.twoLines] = ["C", rows > 2, rows % 2 === 0];
  }

  override takeOwn(rs: boolean, byte: number): string | undefined {
    const { pending } = this;
    this.pending = undefined;
    // The OLED table's parameters come as instructions, and the extended table's as data.
    if (pending !== undefined && rs !== this.inOledTable) return this.takeParameter(pending, byte);
    if (rs) return undefined;
    if (this.inOledTable) return this.takeFromOledTable(byte);
    if (byte >> 5 === 1) return this.setFunction(byte);
    if (this.extended) return byte > 1 ? this.takeFromExtendedTable(byte) : undefined;
    return this.special && byte >= 0x10 && byte < 0x80 ? "An instruction that IS has replaced" : undefined;
  }

  private setFunction(byte: number): string | undefined {
    this.execute(byte);
    this.extended = (byte & 2) !== 0;
    if (!this.extended) this.special = (byte & 1) !== 0;
    return this.extended ? `${describeInstruction(byte)}, extended table` : undefined;
  }

  private takeParameter(instruction: number, byte: number): string {
    if (instruction === 0x81) this.brightness = byte;
    if (instruction === 0x72) this.rom = "ABC?"[(byte >> 2) & 3];
    return `Parameter of ${hex(instruction)}${instruction === 0x72 ? ` (ROM ${this.rom})` : ""}`;
  }

  private takeFromExtendedTable(byte: number): string {
    if (byte === 0x71 || byte === 0x72) {
      this.pending = byte;
      return byte === 0x71 ? "Function Selection A (regulator)" : "Function Selection B (ROM)";
    }
    if (byte >> 1 === 0x78 >> 1) return this.takeFromOledTable(byte);
    if (byte >> 2 === 1) return "Scan Direction";
    if (byte >> 3 !== 1) return "An instruction of the extended table";
    this.overTwoLines = (byte & 1) !== 0;
    return `Extended Function Set (${this.overTwoLines ? "three or four lines" : "one or two lines"})`;
  }

  private takeFromOledTable(byte: number): string {
    if (byte >> 1 === 0x78 >> 1) {
      this.inOledTable = byte === 0x79;
      return `${this.inOledTable ? "Enter" : "Leave"} the OLED table`;
    }
    if (!OLED_SETTINGS[byte]) return "No instruction of the OLED table";
    this.pending = byte;
    return `Set ${OLED_SETTINGS[byte]}`;
  }
}
