import type { BoardName, I2cSetup, ParallelSetup, SpiSetup } from "./setup";

export interface BoardProfile {
  title: string;
  /** What `process.env.BOARD` starts with. */
  id: string;
  /** Every pin that the interpreter has a name for. */
  pins: string[];
  /** Pins that cannot drive a display, and why. */
  refused: Record<string, string>;
  /** Pins that can, at a price. */
  risky: Record<string, string>;
  /** Whether a pin survives 5 V, where that is known. */
  tolerates5V(pin: string): boolean | undefined;
  /** The hardware bus that these clock and data pins have, if any. */
  peripheral(kind: "I2C" | "SPI", clock: string, data: string): string | undefined;
  /** `e2` is used only by a panel that needs it. */
  defaults: { parallel: ParallelSetup; i2c: I2cSetup; spi: SpiSetup };
  storageBytes: number;
}

function port(letter: string, count: number): string[] {
  return Array.from({ length: count }, (_, number) => letter + number);
}

function because(pins: string, reason: string): Record<string, string> {
  return Object.fromEntries(pins.split(" ").map((pin) => [pin, reason]));
}

/** The clock pins and the data pins of each of the STM32F401's buses. */
const PICO_BUSES: Record<string, [string, string]> = {
  I2C1: ["B6 B8", "B7 B9"],
  I2C2: ["B10", "B3"],
  I2C3: ["A8", "B4"],
  SPI1: ["A5 B3", "A7 B5"],
  SPI2: ["B10 B13", "B15"],
};

const ESP32_DEFAULTS: BoardProfile["defaults"] = {
  parallel: { bus: "parallel", rs: "D19", e: "D23", data: ["D25", "D26", "D27", "D32"], e2: "D18" },
  i2c: { bus: "i2c", scl: "D22", sda: "D21" },
  spi: { bus: "spi", sck: "D18", mosi: "D23", cs: "D25", rs: "D19" },
};

export const BOARDS: Record<BoardName, BoardProfile> = {
  pico: {
    title: "Espruino Pico",
    id: "PICO",
    pins: [...port("A", 16), ...port("B", 16), ...port("C", 16), ...port("H", 2)],
    refused: {
      ...because("A9 A11 A12", "belongs to USB"),
      ...because([...port("C", 16), "B11", "H0", "H1"].join(" "), "is not brought out on a Pico"),
    },
    risky: {
      ...because("B6 B7", "is the console when USB is unplugged"),
      ...because("B2 B12", "drives an on-board LED, and has no pad"),
      ...because("A13 A14 A15", "is a debug pin, on the underside"),
      B0: "switches the on-board FET when its jumper is closed",
    },
    tolerates5V: () => true,
    peripheral: (kind, clock, data) =>
      Object.entries(PICO_BUSES).find(
        ([name, pins]) =>
          name.startsWith(kind) && pins[0].split(" ").includes(clock) && pins[1].split(" ").includes(data),
      )?.[0],
    defaults: {
      parallel: { bus: "parallel", rs: "A6", e: "A7", data: ["B1", "B10", "B13", "B14"], e2: "A5" },
      i2c: { bus: "i2c", scl: "B10", sda: "B3" },
      spi: { bus: "spi", sck: "B13", mosi: "B15", cs: "A7", rs: "A6" },
    },
    storageBytes: 48 * 1024,
  },
  esp32: {
    title: "ESP32",
    id: "ESP32",
    pins: port("D", 40),
    refused: {
      ...because("D6 D7 D8 D9 D10 D11", "is wired to the flash chip"),
      ...because("D34 D35 D36 D37 D38 D39", "is an input only"),
      ...because("D20 D24 D28 D29 D30 D31", "does not exist on the chip"),
    },
    risky: {
      D12: "is a boot strap: the display's pull-up can stop the board from starting",
      ...because("D0 D2 D15", "is a boot strap"),
      ...because("D1 D3", "is the console"),
    },
    tolerates5V: () => false,
    peripheral: (kind) => `${kind}1`,
    defaults: ESP32_DEFAULTS,
    storageBytes: 256 * 1024,
  },
  generic: {
    title: "Espruino board",
    id: "",
    pins: [..."ABCEFGH"].flatMap((letter) => port(letter, 16)).concat(port("D", 64)),
    refused: {},
    risky: {},
    tolerates5V: () => undefined,
    // Software buses work on any pin of any board.
    peripheral: () => undefined,
    defaults: ESP32_DEFAULTS,
    storageBytes: 256 * 1024,
  },
};
