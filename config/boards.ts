// The boards, a row each. The simulator, the config's checks and the commands all read them from here.
import type { BoardProfile, BusPins } from "./board-profile";

function port(letter: string, count: number): string[] {
  return Array.from({ length: count }, (_, number) => letter + number);
}

function because(pins: string, reason: string): Record<string, string> {
  return Object.fromEntries(pins.split(" ").map((pin) => [pin, reason]));
}

/** "scl:B6,B8 sda:B7,B9" */
function bus(signals: string): BusPins {
  return Object.fromEntries([...signals.matchAll(/(\w+):(\S+)/g)].map(([, signal, pins]) => [signal, pins.split(",")]));
}

const ESP32_DEFAULTS: BoardProfile["defaults"] = {
  parallel: { bus: "parallel", rs: "D19", e: "D23", data: ["D25", "D26", "D27", "D32"], e2: "D18" },
  i2c: { bus: "i2c", scl: "D22", sda: "D21" },
  spi: { bus: "spi", sck: "D18", mosi: "D23", cs: "D25", rs: "D19" },
};

const ROWS = {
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
    leds: ["B2", "B12"],
    buttons: ["C13"],
    buses: {
      I2C1: bus("scl:B6,B8 sda:B7,B9"),
      I2C2: bus("scl:B10 sda:B3"),
      I2C3: bus("scl:A8 sda:B4"),
      SPI1: bus("sck:A5,B3 miso:A6,B4 mosi:A7,B5"),
      SPI2: bus("sck:B10,B13 miso:B14 mosi:B15"),
      SPI3: bus("sck:B3 miso:B4 mosi:B5"),
      Serial1: bus("tx:B6,A9 rx:B7,A10 ck:A8"),
      Serial2: bus("tx:A2 rx:A3 ck:A4"),
      ...{ Serial3: {}, Serial4: {}, Serial5: {} },
      Serial6: bus("tx:A11 rx:A12"),
      USB: {},
    },
    routing: "fixed",
    console: "USB",
    analogPins: [...port("A", 8), "B0", "B1"],
    pwmPins: "A0 A1 A2 A3 A5 A6 A7 A8 A9 A10 A11 A15 B0 B1 B3 B4 B5 B6 B7 B8 B9 B10 B13 B14 B15".split(" "),
    wifi: false,
    quirks: { coarseClock: true, slowToNoticeNack: true, sharedWatches: true },
    memory: { ramBytes: 96 * 1024, flashBytes: 384 * 1024, blocks: 5100, blockBytes: 13 },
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
    leds: ["D2"],
    buttons: ["D0"],
    buses: {
      I2C1: bus("scl:D22 sda:D21"),
      I2C2: bus("scl:D16 sda:D17"),
      SPI1: bus("sck:D14 miso:D12 mosi:D13"),
      SPI2: bus("sck:D18 miso:D19 mosi:D23"),
      Serial1: bus("tx:D1 rx:D3"),
      Serial2: bus("tx:D4 rx:D5"),
      Serial3: bus("tx:D17 rx:D16"),
    },
    routing: "any",
    console: "Serial1",
    analogPins: "D0 D2 D4 D12 D13 D14 D15 D27 D32 D33 D34 D35 D36 D37 D38 D39".split(" "),
    wifi: true,
    quirks: {},
    memory: { ramBytes: 512 * 1024, flashBytes: 0, blocks: 16383, blockBytes: 14 },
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
    leds: [],
    buttons: [],
    buses: { I2C1: {}, I2C2: {}, I2C3: {}, SPI1: {}, SPI2: {}, SPI3: {}, Serial1: {}, Serial2: {}, USB: {} },
    routing: "unknown",
    console: "USB",
    wifi: false,
    quirks: { slowToNoticeNack: true },
    memory: { ramBytes: 64 * 1024, flashBytes: 512 * 1024, blocks: 2500, blockBytes: 13 },
    defaults: ESP32_DEFAULTS,
    storageBytes: 256 * 1024,
  },
} satisfies Record<string, BoardProfile>;

export type BoardName = keyof typeof ROWS;
export const BOARDS: Record<BoardName, BoardProfile> = ROWS;
