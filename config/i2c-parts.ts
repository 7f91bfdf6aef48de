// The chips that may stand between an I2C bus and a display, one row each.
import { findBackpack } from "./backpacks";
import { CONTROLLERS } from "./controllers";
import { addressText } from "./hex";
import type { BackpackChoice } from "./backpacks";

export interface RegisterFile {
  /** How many registers a long read runs through before it starts again. */
  count: number;
  /** Those that can be written, in any of the chip's address layouts. */
  writable: number[];
  /** Those that set the pins. */
  outputs: number[];
}

export interface I2cPart {
  name: string;
  /** How `doctor` speaks of it. */
  title: string;
  addresses: number[];
  /** The fastest clock that its datasheet allows, in Hz, where it gives one. */
  maxBitrate?: number;
  /** What drives it, if it may be taken for a display on sight. Any other must be named as the `backpack`. */
  driver?: "backpack" | "native";
  /** A read may hang it, or the bus. */
  writeOnly?: boolean;
  /** For a part whose writes begin with a register's number. */
  registers?: RegisterFile;
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export const I2C_PARTS: readonly I2cPart[] = [
  { name: "PCF8574", title: "a PCF8574 backpack", addresses: range(0x20, 0x27), maxBitrate: 100e3, driver: "backpack" },
  {
    name: "PCF8574A",
    title: "a PCF8574A backpack",
    addresses: range(0x38, 0x3f),
    maxBitrate: 100e3,
    driver: "backpack",
  },
  {
    name: "RW1063",
    title: 'an RW1063 on its own I2C bus (panel "RW1063-16x2"; a backpack is a separate board with a 16-pin chip)',
    addresses: range(0x3c, 0x3f),
    driver: "native",
  },
  ...CONTROLLERS.flatMap(({ name, sold, i2c }): I2cPart[] =>
    i2c ? [{ name, title: `the ${name} of ${sold}`, driver: "native", writeOnly: true, ...i2c }] : [],
  ),
  {
    name: "MCP23008",
    title: "an MCP23008",
    addresses: range(0x20, 0x27),
    maxBitrate: 1.7e6,
    registers: { count: 11, writable: [...range(0, 6), 0x09, 0x0a], outputs: [0x09, 0x0a] },
  },
  {
    name: "MCP23017",
    title: "an MCP23017",
    addresses: range(0x20, 0x27),
    maxBitrate: 1.7e6,
    registers: {
      count: 22,
      writable: [...range(0, 0x0d), ...range(0x10, 0x16), 0x19, 0x1a],
      outputs: [...range(0x12, 0x15), 0x19, 0x1a],
    },
  },
];

export function partsAt(address: number): I2cPart[] {
  return I2C_PARTS.filter(({ addresses }) => addresses.includes(address));
}

/** The parts that a panel's I2C wiring is taken to lead to. */
export function partsFor(
  { nativeI2c, controller }: { nativeI2c: boolean; controller: string },
  backpack?: BackpackChoice["backpack"],
): I2cPart[] {
  const { chip } = findBackpack({ bus: "i2c", backpack });
  // A PCF8574A is a PCF8574 at other addresses.
  return I2C_PARTS.filter(({ name }) => (nativeI2c ? name === controller : name.startsWith(chip)));
}

/** Datasheets often print an address with the read/write bit after it. Returns advice if this looks like one. */
export function eightBitHint(address: unknown): string | undefined {
  if (typeof address !== "number" || partsAt(address).length || !partsAt(address >> 1).length) return undefined;
  return `${addressText(address)} looks like an 8-bit address, with the read/write bit; try ${addressText(address >> 1)}`;
}
