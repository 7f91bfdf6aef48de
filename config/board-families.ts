// What boards with related chips have in common, and the shorthand that the rows of boards.ts are written in.
import type { BoardProfile, BusPins } from "./board-profile";

type Family = Partial<BoardProfile>;

/** "A9 D6-11" is A9, and D6 to D11. */
export function pins(list: string): string[] {
  return [...list.matchAll(/([A-H])(\d+)(?:-(\d+))?/g)].flatMap(([, port, first, last = first]) =>
    Array.from({ length: +last - +first + 1 }, (_, index) => port + (+first + index)),
  );
}

/** From the pins that each reason holds for, to the reason for each pin. */
export function reasons(byPins: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(byPins).flatMap(([list, reason]) => pins(list).map((pin) => [pin, reason])));
}

/** "scl:B6,B8 sda:B7,B9" */
export function bus(signals: string): BusPins {
  return Object.fromEntries([...signals.matchAll(/(\w+):(\S+)/g)].map(([, signal, list]) => [signal, pins(list)]));
}

/** The pins of each bus, in the order "rs e d4 d5 d6 d7 e2", "scl sda" and "sck mosi cs rs". */
export function wirings(parallel: string, i2c: string, spi: string): BoardProfile["defaults"] {
  const [rs, e, ...data] = pins(parallel);
  const [scl, sda] = pins(i2c);
  const [sck, mosi, cs, spiRs] = pins(spi);
  return {
    parallel: { bus: "parallel", rs, e, data: data.slice(0, 4), e2: data[4] },
    i2c: { bus: "i2c", scl, sda },
    spi: { bus: "spi", sck, mosi, cs, rs: spiRs },
  };
}

export const STM32F4 = {
  builtIns: "pico",
  pins: pins("A0-15 B0-15 C0-15 H0-1"),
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
  analogPins: pins("A0-7 B0-1"),
  pwmPins: pins("A0-3 A5-11 A15 B0-1 B3-10 B13-15"),
  quirks: { coarseClock: true, slowToNoticeNack: true, sharedWatches: true },
  defaults: wirings("A6 A7 B1 B10 B13 B14 A5", "B10 B3", "B13 B15 A7 A6"),
} satisfies Family;

export const ESP32 = {
  builtIns: "esp32",
  tolerates5V: () => false,
  leds: ["D2"],
  buttons: ["D0"],
  routing: "any",
  console: "Serial1",
  wifi: true,
  quirks: {},
  memory: { ramBytes: 512 * 1024, flashBytes: 0, blocks: 16383, blockBytes: 14 },
  storageBytes: 896 * 1024,
} satisfies Family;

export const RP2 = {
  pins: pins("D0-29"),
  refused: reasons({ "D23 D24 D29": "belongs to the power supply, and is not brought out" }),
  risky: reasons({ D25: "drives the on-board LED, and has no pad" }),
  tolerates5V: () => false,
  leds: ["D25"],
  buttons: [],
  buses: {
    I2C1: bus("scl:D9,D1,D5,D13,D17,D21 sda:D8,D0,D4,D12,D16,D20"),
    I2C2: bus("scl:D11,D3,D7,D15,D19 sda:D10,D2,D6,D14,D18"),
    SPI1: bus("sck:D18,D2,D6 miso:D16,D0,D4 mosi:D19,D3,D7"),
    SPI2: bus("sck:D10,D14 miso:D8,D12 mosi:D11,D15"),
    Serial1: bus("tx:D0,D12,D16 rx:D1,D13,D17"),
    Serial2: bus("tx:D4,D8,D20 rx:D5,D9,D21"),
    USB: {},
  },
  routing: "fixed",
  console: "USB",
  analogPins: pins("D26-29"),
  wifi: false,
  quirks: {},
  defaults: wirings("D16 D17 D18-21 D22", "D9 D8", "D18 D19 D17 D20"),
} satisfies Family;
