// The rows of the ESP32 family and the ESP8266. Flash pins and boot straps are from Espressif's documents.
import { ESP32, KB } from "./board-families";
import { bus, pins, reasons, wirings } from "./board-shorthand";
import type { BoardProfile } from "./board-profile";

const UNWATCHED = "cannot be watched by Espruino";

export const ESPRESSIF_ROWS = {
  esp32: {
    ...ESP32,
    title: "ESP32",
    id: "ESP32",
    pins: pins("D0-39"),
    flashPins: pins("D6-11"),
    refused: reasons({ "D20 D24 D28-31": "does not exist on the chip" }),
    unfit: {
      output: reasons({ "D34-39": "is an input only" }),
      openDrain: reasons({ D0: "is inverted by Espruino, and so cannot be open-drain" }),
      watch: reasons({ "D6-12": UNWATCHED }),
      column: reasons({ D0: "is inverted by Espruino" }),
    },
    risky: reasons({
      D12: "is a boot strap: the display's pull-up can stop the board from starting",
      "D0 D2 D5 D15": "is a boot strap",
      "D1 D3": "is the console",
      "D16 D17": "belongs to the PSRAM on a WROVER module",
    }),
    invertedPins: ["D0"],
    pulledUpPins: pins("D12-15 D18-19 D21-22 D25-27 D34-39"),
    pullLessPins: pins("D34-39"),
    resistors: { D0: true },
    buses: {
      I2C1: bus("scl:D22 sda:D21"),
      I2C2: bus("scl:D16 sda:D17"),
      SPI1: bus("sck:D14 miso:D12 mosi:D13"),
      SPI2: bus("sck:D18 miso:D19 mosi:D23"),
      Serial1: bus("tx:D1 rx:D3"),
      Serial2: bus("tx:D4 rx:D5"),
      Serial3: bus("tx:D17 rx:D16"),
    },
    analogPins: pins("D32-39"),
    dacPins: pins("D25 D26"),
    defaults: wirings("D19 D23 D25-27 D32 D18", "D22 D21", "D18 D23 D25 D19"),
  },
  "esp32-s3": {
    ...ESP32,
    title: "ESP32-S3",
    id: "ESP32S3",
    pins: pins("D0-48"),
    flashPins: pins("D26-32"),
    refused: reasons({
      "D19 D20": "belongs to USB, which carries the console",
      "D22-25": "does not exist on the chip",
    }),
    // The port keeps the first ESP32's rule, and its 40 places for watches.
    unfit: { watch: reasons({ "D6-12 D40-48": UNWATCHED }) },
    risky: reasons({
      "D0 D3 D45 D46": "is a boot strap",
      "D33-37": "belongs to the flash or PSRAM on a module where that is octal",
      "D43 D44": "is the serial console",
    }),
    buttonMode: "input_pullup",
    pulledUpPins: pins("D12-15 D18 D21 D34-39"),
    resistors: { D0: true },
    buses: {
      I2C1: bus("scl:D9 sda:D8"),
      I2C2: bus("scl:D19 sda:D18"),
      SPI1: bus("sck:D12 miso:D13 mosi:D11"),
      SPI2: bus("sck:D4 miso:D6 mosi:D7"),
      Serial1: bus("tx:D43 rx:D44"),
      Serial2: bus("tx:D17 rx:D18"),
      Serial3: {},
    },
    analogPins: [],
    defaults: wirings("D15 D16 D4-7 D17", "D9 D8", "D12 D11 D10 D15"),
  },
  "esp32-c3": {
    ...ESP32,
    title: "ESP32-C3",
    id: "ESP32C3",
    pins: pins("D0-21"),
    flashPins: pins("D11-17"),
    refused: reasons({ "D18 D19": "belongs to USB, which carries the console" }),
    unfit: { watch: reasons({ "D18 D19": UNWATCHED }) },
    risky: reasons({ "D2 D8 D9": "is a boot strap", "D20 D21": "is the serial console" }),
    buttonMode: "input_pullup",
    buses: {
      I2C1: bus("scl:D9 sda:D8"),
      SPI1: bus("sck:D6 miso:D2 mosi:D7"),
      Serial1: bus("tx:D21 rx:D20"),
      Serial2: {},
    },
    analogPins: pins("D0-4"),
    // The port counts on eight channels, and this chip has six.
    pwmChannels: { ...ESP32.pwmChannels, other: 1 },
    memory: { ramBytes: 400 * KB, flashBytes: 0, blocks: 4095, blockBytes: 13, stackBytes: 15000 },
    pace: 0.9,
    defaults: wirings("D10 D3 D4-7 D1", "D5 D4", "D6 D7 D10 D3"),
  },
  // The build for 4 MB of flash, which a NodeMCU and a D1 mini have.
  esp8266: {
    title: "ESP8266",
    id: "ESP8266",
    aliases: ["nodemcu", "d1-mini", "wemos-d1-mini", "esp-12"],
    builtIns: "esp8266",
    pins: pins("D0-16 A0"),
    nodeMcu: {
      ...Object.fromEntries(pins("D16 D5 D4 D0 D2 D14 D12 D13 D15 D3 D1").map((pin, mark) => [`D${mark}`, pin])),
      // A slip in the firmware: this is not the analog input.
      A0: "D0",
    },
    flashPins: pins("D6-11"),
    refused: {},
    unfit: {
      output: reasons({ A0: "is an analog input only" }),
      openDrain: reasons({ D15: "must be low for the board to start", D16: "cannot be open-drain" }),
      key: reasons({ A0: "is an analog input only", D15: "is held low by a resistor", D16: "has no pull-up" }),
      watch: reasons({ "D16 A0": UNWATCHED }),
    },
    risky: reasons({
      "D0 D2": "is a boot strap, which must be high as the board starts",
      D15: "is a boot strap, which must be low as the board starts",
      "D1 D3": "is the console",
    }),
    tolerates5V: () => false,
    leds: [],
    buttons: [],
    pulledUpPins: pins("D0 D4 D5 D12-15"),
    pullLessPins: pins("D16 A0"),
    resistors: { D0: true, D2: true, D15: false },
    buses: {
      I2C1: bus("scl:D12 sda:D13"),
      SPI1: bus("sck:D14 miso:D12 mosi:D13"),
      Serial1: bus("tx:D1 rx:D3"),
      Serial2: bus("tx:D2"),
    },
    routing: "any",
    console: "Serial1",
    analogPins: ["A0"],
    wifi: true,
    quirks: { analogGivesNaN: true, rigidSpi: true },
    // The stack is the top 8 KB of the chip's system RAM. The firmware does not check it, and crashes beyond it.
    memory: { ramBytes: 80 * KB, flashBytes: 0, blocks: 1600, blockBytes: 12, stackBytes: 8 * KB },
    storageBytes: 192 * KB,
    storagePageBytes: 4 * KB,
    pace: 0.9,
    // E is the one input of a display that has no pull-up, so it can be on D15.
    defaults: wirings("D16 D5 D4 D14 D12 D13 D15", "D5 D4", "D14 D13 D5 D4"),
  },
} satisfies Record<string, BoardProfile>;
