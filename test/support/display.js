const sim = require("espruino-charlcd/sim");
const { afterEachTest } = require("./hooks");

const EIGHT_LINES = ["A0", "A1", "A2", "A3", "B1", "B10", "B13", "B14"];

/** Options for each way in which a display can be wired. */
const BUSES = {
  "4-bit": {},
  "8-bit": { wiring: { data: EIGHT_LINES } },
  "4-bit with RW": { wiring: { rw: "A4" } },
  "8-bit with RW": { wiring: { rw: "A4", data: EIGHT_LINES } },
  "PCF8574 at 100 kHz": { wiring: { bus: "i2c" } },
  "PCF8574 with long writes": { wiring: { bus: "i2c", longWrites: true } },
  "PCF8574 at 400 kHz": { wiring: { bus: "i2c", bitrate: 400000, longWrites: true, backpack: "mjkdz" } },
  "PCF8574 on software I2C": { wiring: { bus: "i2c", software: true, backpack: "lcm1602" } },
  "PCF8574 on software I2C at 400 kHz": { wiring: { bus: "i2c", software: true, bitrate: 400000, backpack: "lcdxio" } },
  "PCF8574 with RW": { wiring: { bus: "i2c", rw: true } },
  MCP23008: { wiring: { backpack: "mcp23008" } },
  "MCP23017 plate at 400 kHz": { wiring: { backpack: "mcp23017-plate", bitrate: 400000 } },
  "74HC595": { wiring: { backpack: "74hc595" } },
  "RW1063 I2C at 100 kHz": { panel: "RW1063-16x2" },
  "RW1063 I2C at 400 kHz": { panel: "RW1063-16x2", wiring: { bitrate: 400000, address: 0x3f, longWrites: true } },
  "hardware SPI": { panel: "RW1063-16x2", wiring: { bus: "spi" } },
  "software SPI": { panel: "RW1063-16x2", wiring: { bus: "spi", software: true } },
};

const SIZES = "8x1 8x2 16x1 16x1-split 16x2 16x4 20x2 20x4 24x2 40x2 40x4".split(" ");

/** Options for a bus and a size together, or nothing if they cannot go together. */
function wired(bus, size) {
  const options = BUSES[bus];
  const [cols, rows] = size.match(/\d+/g).map(Number);
  if (size === "40x4" && !/-bit|PCF8574 (at|on)/.test(bus)) return undefined;
  if (!options.panel) return { ...options, panel: size };
  return size.endsWith("split") ? undefined : { ...options, cols, rows };
}

const made = [];

/** `simulate`, but the test fails if the display saw a violation. No wait may count on the time that code takes. */
function simulate(options) {
  const simulation = sim.simulate({ instantCode: true, ...options });
  made.push(simulation);
  return simulation;
}

afterEachTest(({ currentTest, test }) => {
  const [violation] = made.splice(0).flatMap(({ violations }) => violations);
  // A hook that threw would end the whole run.
  if (violation && currentTest.isPassed()) test.error(new Error(`${violation.rule}: ${violation.message}`));
});

/** The rows without their trailing blanks. */
function lines(glass) {
  return glass.rows.map((row) => row.trimEnd());
}

/** The bytes of one kind that the display takes while `action` runs. */
function sent({ display }, kind, action) {
  const bytes = [];
  display.journal.onOperation = (operation) => operation.kind === kind && bytes.push(operation.byte);
  action();
  display.journal.onOperation = undefined;
  return bytes;
}

/** The transactions on the I2C bus while `action` runs, each with its address byte first. */
function transactions({ board }, action) {
  const [bus] = board.i2cBuses.values();
  const seen = [];
  bus.onByte = (byte, isAddress) => (isAddress ? seen.push([byte]) : seen.at(-1).push(byte));
  action();
  bus.onByte = undefined;
  return seen;
}

/** The virtual milliseconds that `action` takes. */
function lasts({ board }, action) {
  const start = board.clock.now;
  action();
  return (board.clock.now - start) / 1e6;
}

const hexBytes = (text) => text.split(" ").map((digits) => parseInt(digits, 16));
/** A text as a Pico holds it. */
const utf8 = (text) => Buffer.from(text).toString("latin1");
const registersOf = ({ display }) => display.chips[0].registers;

module.exports = {
  BUSES,
  EIGHT_LINES,
  SIZES,
  hexBytes,
  lasts,
  lines,
  registersOf,
  sent,
  simulate,
  transactions,
  utf8,
  wired,
};
