// What boards with related chips have in common.
import { bus, pins, reasons, wirings } from "./board-shorthand";
import type { BoardProfile } from "./board-profile";

type Family = Partial<BoardProfile>;

export const KB = 1024;

export const STM32F4 = {
  builtIns: "pico",
  pins: pins("A0-15 B0-10 B12-15 C13-15 H0-1"),
  leds: ["B2", "B12"],
  buttons: ["C13"],
  buttonMode: "input_pulldown",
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
  defaults: wirings("A6 A7 B1 B10 B13 B14 A5", "B10 B3", "B13 B15 A7 A6"),
} satisfies Family;

export const ESP32 = {
  builtIns: "esp32",
  tolerates5V: () => false,
  leds: ["D2"],
  buttons: ["D0"],
  routing: "any",
  console: "Serial1",
  pwmChannels: { usualHertz: 5000, usual: 5, other: 3 },
  wifi: true,
  quirks: { writeDrives: true, watchPullsUp: true, analogGivesNaN: true },
  memory: { ramBytes: 512 * KB, flashBytes: 0, blocks: 16383, blockBytes: 14, stackBytes: 25000 },
  storageBytes: 896 * KB,
  storagePageBytes: 4 * KB,
  pace: 1.4,
} satisfies Family;

export const RP2 = {
  builtIns: "rp2",
  pins: pins("D0-29"),
  refused: reasons({ "D23 D24 D29": "belongs to the power supply, and is not brought out" }),
  risky: reasons({ D25: "drives the on-board LED, and has no pad" }),
  tolerates5V: () => false,
  leds: ["D25"],
  buttons: [],
  routing: "fixed",
  console: "USB",
  analogPins: pins("D26-29"),
  wifi: false,
  quirks: { analogGivesNaN: true, i2cTimeout: 50, lateUsb: true },
  storagePageBytes: 4 * KB,
  defaults: wirings("D16 D17 D18-21 D22", "D9 D8", "D18 D19 D17 D20"),
} satisfies Family;
