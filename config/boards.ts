// The boards, a row each. The simulator, the config's checks and the commands all read them from here.
import { KB, RP2, STM32F4 } from "./board-families";
import { bus, pins, reasons } from "./board-shorthand";
import { ESPRESSIF_ROWS } from "./boards-espressif";
import type { BoardProfile } from "./board-profile";

const ROWS = {
  pico: {
    ...STM32F4,
    title: "Espruino Pico",
    id: "PICO",
    refused: reasons({ "A9 A11 A12": "belongs to USB", "C13-15 H0-1": "is not brought out on a Pico" }),
    risky: reasons({
      "B6 B7": "is the console when USB is unplugged",
      "B2 B12": "drives an on-board LED, and has no pad",
      "A13-15": "is a debug pin, on the underside",
      B0: "switches the on-board FET when its jumper is closed",
    }),
    tolerates5V: () => true,
    wifi: false,
    quirks: { coarseClock: true, slowToNoticeNack: true, sharedWatches: true },
    memory: { ramBytes: 96 * KB, flashBytes: 384 * KB, blocks: 5100, blockBytes: 13, stackBytes: 25000 },
    storageBytes: 48 * KB,
    storagePageBytes: 16 * KB,
    pace: 1,
  },
  "espruino-wifi": {
    ...STM32F4,
    title: "Espruino WiFi",
    id: "ESPRUINOWIFI",
    aliases: ["wifi"],
    refused: reasons({
      "A9 A11 A12": "belongs to USB",
      "A2 A3 A13-15": "is wired to the WiFi module",
      "C13-15 H0-1": "is not brought out on an Espruino WiFi",
    }),
    risky: reasons({
      "B6 B7": "is the console when USB is unplugged",
      "B2 B12": "drives an on-board LED, and has no pad",
    }),
    // The STM32F411 differs from the Pico's STM32F401 in these two.
    tolerates5V: (pin) => pin !== "A0" && pin !== "B5",
    wifi: true,
    quirks: { slowToNoticeNack: true, sharedWatches: true },
    memory: { ramBytes: 128 * KB, flashBytes: 512 * KB, blocks: 8190, blockBytes: 13, stackBytes: 17000 },
    storageBytes: 64 * KB,
    storagePageBytes: 64 * KB,
    pace: 1.2,
  },
  ...ESPRESSIF_ROWS,
  rp2040: {
    ...RP2,
    title: "Raspberry Pi Pico",
    id: "RP2040_PICO",
    aliases: ["rpi-pico", "pi-pico", "raspberry-pico"],
    buses: {
      I2C1: bus("scl:D9,D1,D5,D13,D17,D21,D25,D29 sda:D8,D0,D4,D12,D16,D20,D24,D28"),
      I2C2: bus("scl:D11,D3,D7,D15,D19,D23,D27 sda:D10,D2,D6,D14,D18,D22,D26"),
      SPI1: bus("sck:D18,D2,D6,D22 miso:D16,D0,D4,D20 mosi:D19,D3,D7,D23"),
      SPI2: bus("sck:D10,D14,D26 miso:D8,D12,D24,D28 mosi:D11,D15,D27"),
      Serial1: bus("tx:D0,D12,D16,D28 rx:D1,D13,D17,D29"),
      Serial2: bus("tx:D4,D8,D20,D24 rx:D5,D9,D21,D25"),
      USB: {},
    },
    memory: { ramBytes: 264 * KB, flashBytes: 2048 * KB, blocks: 12000, blockBytes: 14, stackBytes: 87000 },
    storageBytes: 256 * KB,
    pace: 0.7,
  },
  rp2350: {
    ...RP2,
    title: "Raspberry Pi Pico 2",
    id: "RP2350_PICO2",
    aliases: ["rpi-pico-2", "pi-pico-2", "pico-2"],
    risky: { ...RP2.risky, ...reasons({ "D0 D1": "is the console when USB is unplugged" }) },
    buses: {
      I2C1: bus("scl:D1,D5,D9,D13,D17,D21,D25 sda:D0,D4,D8,D12,D16,D20,D24"),
      I2C2: bus("scl:D3,D7,D11,D15,D19,D23 sda:D2,D6,D10,D14,D18,D22"),
      SPI1: bus("sck:D2,D6,D18 miso:D0,D4,D16 mosi:D3,D7,D19"),
      SPI2: bus("sck:D10,D14 miso:D8,D12 mosi:D11,D15"),
      Serial1: bus("tx:D0,D12,D16 rx:D1,D13,D17"),
      Serial2: bus("tx:D4,D8,D20,D24 rx:D5,D9,D21,D25"),
      USB: {},
    },
    memory: { ramBytes: 520 * KB, flashBytes: 4096 * KB, blocks: 16000, blockBytes: 14, stackBytes: 285000 },
    storageBytes: 3072 * KB,
    pace: 1.8,
  },
  generic: {
    title: "Espruino board",
    id: "",
    pins: pins("A0-15 B0-15 C0-15 E0-15 F0-15 G0-15 H0-15 D0-63"),
    refused: {},
    risky: {},
    tolerates5V: () => undefined,
    // No board has a display on these, so they can stand for whichever pins its own LEDs and button are on.
    leds: pins("H12-14"),
    buttons: ["H15"],
    buttonMode: "input_pulldown",
    buses: {
      ...{ I2C1: {}, I2C2: {}, I2C3: {}, SPI1: {}, SPI2: {}, SPI3: {} },
      ...{ Serial1: {}, Serial2: {}, Serial3: {}, USB: {} },
    },
    routing: "unknown",
    console: "USB",
    wifi: false,
    quirks: { slowToNoticeNack: true },
    memory: { ramBytes: 64 * KB, flashBytes: 512 * KB, blocks: 2500, blockBytes: 13, stackBytes: 25000 },
    defaults: ESPRESSIF_ROWS.esp32.defaults,
    storageBytes: 256 * KB,
    storagePageBytes: 4 * KB,
    pace: 1,
  },
} satisfies Record<string, BoardProfile>;

export type BoardName = keyof typeof ROWS;
export const BOARDS: Record<BoardName, BoardProfile> = ROWS;
