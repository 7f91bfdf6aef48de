// The controller's memories and mode bits, and what each instruction does to them. Time plays no part here.

const CELLS = 80;
const LINE = 40;
const SECOND_LINE = 0x40;
const SPACE = 0x20;

/** Three or four lines that each have their own addresses. */
export interface OwnLines {
  count: number;
  cells: number;
  /** From the first address of one to that of the next. */
  step: number;
}

/** As the internal reset leaves them. A variant's model extends this. */
export class Registers {
  /** In nanoseconds. */
  readonly powerUpTime: number = 40e6;
  /** On a serial bus, DL has no effect. */
  readonly ignoresLength: boolean = false;
  /** In two-line mode the second line is the second half. */
  readonly ddram = new Uint8Array(CELLS).fill(SPACE);
  /** The reset does not clear it: this stands for whatever it holds. */
  readonly cgram = Uint8Array.from({ length: 64 }, (_, row) => (row % 2 ? 0x0a : 0x15));
  /** AC */
  address = 0;
  inCgram = false;
  /** Cells that the display has moved to the left, 0 to 79. */
  shift = 0;
  /** DL */
  eightBit = true;
  /** N */
  twoLines = false;
  /** F */
  tallFont = false;
  /** D */
  displayOn = false;
  /** C */
  cursorOn = false;
  /** B */
  blinkOn = false;
  /** I/D */
  increment = true;
  /** S */
  shiftOnWrite = false;
  /** CGRAM has been read, and no address set since. A display shift may then go wrong. */
  afterCgramRead = false;
  /** DR: what the next read returns. Only an address set, a cursor shift or a read loads it. */
  private dataRegister = 0;

  /** Carries out a byte that would mean something else to an HD44780, and returns what it means here. */
  takeOwn(_rs: boolean, _byte: number): string | undefined {
    return undefined;
  }

  /** Sets what a driver must have set for text to show, for a recording that begins after that. */
  assumeSetUp(): void {}

  /** Sees each write on the parallel bus, and says whether the next must be a lower half. */
  awaitsLowerHalf(_rs: boolean, _half: number): boolean {
    return false;
  }

  /** As `Display.contrast`, where the chip sets it. */
  get contrast(): number | undefined {
    return undefined;
  }

  get showing(): boolean {
    return this.displayOn;
  }

  get ownLines(): OwnLines | undefined {
    return undefined;
  }

  /** What a code shows, if the chip has been set to a ROM in which it differs from the configured one. */
  otherShape(_code: number): string | undefined {
    return undefined;
  }

  execute(instruction: number): void {
    const bit = (number: number): boolean => ((instruction >> number) & 1) === 1;
    if (bit(7) || bit(6) || (instruction > 0 && instruction < 4)) this.afterCgramRead = false;
    if (bit(7)) this.point(false, instruction & 0x7f);
    else if (bit(6)) this.point(true, instruction & 0x3f);
    else if (bit(5)) [this.eightBit, this.twoLines, this.tallFont] = [bit(4), bit(3), bit(2)];
    else if (bit(4) && bit(3)) this.shiftDisplay(!bit(2));
    else if (bit(4)) this.point(this.inCgram, this.neighbour(bit(2)));
    else if (bit(3)) [this.displayOn, this.cursorOn, this.blinkOn] = [bit(2), bit(1), bit(0)];
    else if (bit(2)) [this.increment, this.shiftOnWrite] = [bit(1), bit(0)];
    else if (instruction) {
      [this.inCgram, this.address, this.shift] = [false, 0, 0];
      if (bit(1)) return;
      this.ddram.fill(SPACE);
      this.increment = true;
    }
  }

  write(byte: number): void {
    if (this.inCgram) this.cgram[this.address] = byte;
    else this.ddram[this.cellOf(this.address)] = byte;
    if (this.shiftOnWrite && !this.inCgram) this.shiftDisplay(this.increment);
    this.dataRegister = byte;
    this.address = this.neighbour(this.increment);
  }

  get nextRead(): number {
    return this.dataRegister;
  }

  finishRead(): void {
    this.afterCgramRead = this.inCgram;
    this.point(this.inCgram, this.neighbour(this.increment));
  }

  /** The index in `ddram` of an address. One that the sheets leave undefined acts as the next that they define. */
  cellOf(address: number): number {
    const own = this.ownLines;
    if (own) {
      const cell = Math.floor(address / own.step) * own.cells + Math.min(address % own.step, own.cells);
      return cell < own.count * own.cells ? cell : 0;
    }
    if (!this.twoLines) return address < CELLS ? address : 0;
    if (address < SECOND_LINE) return Math.min(address, LINE);
    return address < SECOND_LINE + LINE ? address - SECOND_LINE + LINE : 0;
  }

  addressOf(cell: number): number {
    const own = this.ownLines;
    if (own) return Math.floor(cell / own.cells) * own.step + (cell % own.cells);
    return this.twoLines && cell >= LINE ? cell - LINE + SECOND_LINE : cell;
  }

  /** The index in `ddram` of what shows at a place on a line; none where that line is not driven. */
  cellShownAt(line: number, offset: number): number | undefined {
    const own = this.ownLines;
    if (own) return line < own.count ? line * own.cells + ((offset + this.shift) % own.cells) : undefined;
    if (line > 1) return undefined;
    if (this.twoLines) return line * LINE + ((offset + this.shift) % LINE);
    return line === 0 ? (offset + this.shift) % CELLS : undefined;
  }

  get tall(): boolean {
    return this.tallFont && !this.twoLines;
  }

  /** The dot rows of the custom glyph that a code from 00 to 0F selects. */
  glyph(code: number): number[] {
    const [start, rows] = this.tall ? [(code & 6) * 8, 11] : [(code & 7) * 8, 8];
    return Array.from(this.cgram.subarray(start, start + rows), (row) => row & 0x1f);
  }

  private point(inCgram: boolean, address: number): void {
    this.inCgram = inCgram;
    this.address = address;
    this.dataRegister = inCgram ? this.cgram[address] : this.ddram[this.cellOf(address)];
  }

  private neighbour(up: boolean): number {
    if (this.inCgram) return (this.address + (up ? 1 : -1)) & 0x3f;
    const own = this.ownLines;
    const cells = own ? own.count * own.cells : CELLS;
    return this.addressOf((this.cellOf(this.address) + (up ? 1 : cells - 1)) % cells);
  }

  private shiftDisplay(left: boolean): void {
    this.shift = (this.shift + (left ? 1 : CELLS - 1)) % CELLS;
  }
}
