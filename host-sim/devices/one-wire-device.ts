// What every 1-Wire device does: it has an address, and takes part in searches.

/** The bit that a device leaves on the wire in a time slot; a function, if it depends on when the slot comes. */
type Bit = number | (() => number);
/** Yields the device's bit for each time slot, and is given the host's. */
export type Slots<Result = void> = Generator<Bit, Result, number>;

const [READ_ROM, MATCH_ROM, SKIP_ROM, SEARCH_ROM, ALARM_SEARCH] = [0x33, 0x55, 0xcc, 0xf0, 0xec];

/** The bytes, and after them their CRC: x^8 + x^5 + x^4 + 1, lowest bit first. */
export function withCrc(bytes: number[]): number[] {
  let crc = 0;
  for (const bit of bitsOf(bytes)) crc = (crc >> 1) ^ ((crc ^ bit) & 1 ? 0x8c : 0);
  return [...bytes, crc];
}

function bitsOf(bytes: number[]): number[] {
  return bytes.flatMap((byte) => Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1));
}

export function* sendBytes(bytes: number[]): Slots {
  for (const bit of bitsOf(bytes)) yield bit;
}

export function* receiveByte(): Slots<number> {
  let byte = 0;
  for (let bit = 0; bit < 8; bit++) byte |= (yield 1) << bit;
  return byte;
}

export abstract class OneWireDevice {
  /** Set it to false to pull the device off the wire. */
  connected = true;
  private conversation?: Slots;
  private nextBit: Bit = 1;

  /** `address` is the 16 hex digits that `OneWire.search` gives. */
  constructor(readonly address: string) {}

  protected abstract get alarmed(): boolean;

  /** What the device does once it has been chosen. */
  protected abstract serve(): Slots;

  /** Returns whether it answers with a presence pulse. */
  reset(): boolean {
    this.conversation = this.converse();
    this.nextBit = this.conversation.next().value ?? 1;
    return this.connected;
  }

  /** Takes the host's bit, and returns its own: 0 holds the wire low. */
  slot(bit: number): number {
    if (!this.connected) return 1;
    const own = typeof this.nextBit === "function" ? this.nextBit() : this.nextBit;
    this.nextBit = this.conversation?.next(bit).value ?? 1;
    return own;
  }

  private *converse(): Slots {
    if (yield* this.isChosen(yield* receiveByte())) yield* this.serve();
  }

  private *isChosen(command: number): Slots<boolean> {
    const rom = [...Buffer.from(this.address, "hex")];
    if (command === READ_ROM) yield* sendBytes(rom);
    const searching = command === SEARCH_ROM || (command === ALARM_SEARCH && this.alarmed);
    if (!searching && command !== MATCH_ROM) return command === READ_ROM || command === SKIP_ROM;
    for (const bit of bitsOf(rom)) {
      if (searching) {
        yield bit;
        yield bit ^ 1;
      }
      if ((yield 1) !== bit) return false;
    }
    return !searching;
  }
}
