// Which chip answers at an address. It is only read, so that nothing changes on a device that is no display.
import { partsAt } from "../../config/i2c-parts";
import type { I2cPart } from "../../config/i2c-parts";

/** Two rounds of the longest register file. */
const READ_BYTES = 44;
/** The registers that show the pins, which may change between rounds. */
const CHANGING_BYTES = 2;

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

/** A PCF8574 gives its one port again and again. A chip with registers runs through them, unless it is set not to. */
export async function identify(address: number, read: (count: number) => Promise<number[]>): Promise<Identity> {
  const parts = partsAt(address);
  const withRegisters = parts.filter(({ registers }) => registers);
  const plain = parts.filter(({ registers }) => !registers);
  if (!withRegisters.length) return { likely: parts, text: titles(parts) || "not a character display" };

  const bytes = await read(READ_BYTES);
  if (new Set(bytes).size <= 1)
    return { likely: plain, text: `${titles(plain)}; or possibly ${titles(withRegisters)}: read the chip's marking` };
  const found = withRegisters.find(({ registers }) => repeatsEvery(registers!.count, bytes));
  const likely = found ? [found] : withRegisters;
  return { likely, text: `${found ? "" : "possibly "}${titles(likely)}, by what it reads; it is not ${titles(plain)}` };
}
