// Which chip answers at an address. A device that may be no display is only read, so that nothing changes on it.
import { partsAt } from "../../config/i2c-parts";
import { lightTitle } from "./lights";
import type { I2cPart } from "../../config/i2c-parts";

/** Two rounds of the longest register file. */
const READ_BYTES = 44;
/** The registers that show the pins, which may change between rounds. */
const CHANGING_BYTES = 2;

// To an MCP a single byte is only a register's number, and 5 is IOCON's. On a backpack these bytes raise RS, then pulse E.
const BEFORE_IOCON = 0x01;
const IOCON = 0x05;
const BANK = 0x80;
const SEQOP = 0x20;

/** Reads so many bytes, after writing each of `first` by itself. */
type Read = (count: number, first?: number[]) => Promise<number[]>;

export interface Identity {
  /** What it most likely is: none, for something that no row describes. */
  likely: I2cPart[];
  text: string;
}

function repeatsEvery(count: number, bytes: number[]): boolean {
  const round = bytes.slice(0, READ_BYTES / 2);
  return round.filter((byte, index) => byte !== bytes[index + count]).length <= CHANGING_BYTES;
}

function titles(parts: I2cPart[]): string {
  return parts.map(({ title }) => title).join(", or ");
}

/** A PCF8574 gives back what it was sent. An MCP whose pointer stands still gives its IOCON, which says so. */
async function tellApart(read: Read, plain: I2cPart[], withRegisters: I2cPart[]): Promise<I2cPart[]> {
  const [answer] = await read(1, [BEFORE_IOCON, IOCON]);
  await read(1, [BEFORE_IOCON]);
  if (answer && !(answer & ~IOCON)) return plain;
  return withRegisters.filter(({ name }) => !(answer & SEQOP) || (name === "MCP23017") === Boolean(answer & BANK));
}

/**
 * A PCF8574 gives its one port again and again. A chip with registers runs through them, unless it is set not to.
 * Only a device that is `expected` to be the display is then written to, in order to tell the two apart.
 */
export async function identify(address: number, read: Read, expected: boolean): Promise<Identity> {
  const parts = partsAt(address);
  const withRegisters = parts.filter(({ registers }) => registers);
  const plain = parts.filter(({ registers }) => !registers);
  if (!withRegisters.length)
    return { likely: parts, text: titles(parts) || lightTitle(address) || "not a character display" };

  const bytes = await read(READ_BYTES);
  const steady = new Set(bytes).size <= 1;
  if (steady && expected) {
    const likely = await tellApart(read, plain, withRegisters);
    return { likely, text: titles(likely) };
  }
  if (steady)
    return { likely: plain, text: `${titles(plain)}; or possibly ${titles(withRegisters)}: read the chip's marking` };
  const found = withRegisters.find(({ registers }) => repeatsEvery(registers!.count, bytes));
  const likely = found ? [found] : withRegisters;
  return { likely, text: `${found ? "" : "possibly "}${titles(likely)}, by what it reads; it is not ${titles(plain)}` };
}
