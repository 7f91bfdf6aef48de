const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const { ROOT } = require("../support/command");
const { BUSES } = require("../support/display");
const { sweep } = require("../support/fault-sweep");
const { LIGHTS } = require("../support/lights");

const SWEPT = [
  "4-bit",
  "8-bit",
  "4-bit with RW",
  "8-bit with RW",
  "PCF8574 at 100 kHz",
  "PCF8574 on software I2C",
  "RW1063 I2C at 400 kHz",
  "software SPI",
];

describe("a fault at any bus step", () => {
  for (const bus of SWEPT) it(`is healed within one period: ${bus}`, () => assert.ok(sweep(BUSES[bus]) > 10));
  for (const bus of ["PCF8574 with RW", "MCP23008", "MCP23017 plate at 400 kHz", "74HC595"])
    it(`is healed within one period: ${bus}`, () => assert.ok(sweep(BUSES[bus], 2) > 10));
  it("is healed within one period: a 40x4 behind a backpack", () =>
    assert.ok(sweep({ panel: "40x4", cols: 40, rows: 4, wiring: { bus: "i2c" } }, 2) > 10));
  for (const chip of ["PCA9633", "SGM31323", "SN3193", "0x2D"])
    it(`is healed within one period: a backlight on the ${chip}`, () => assert.ok(sweep(LIGHTS[chip].options) > 10));
});

/** The properties and characters that can be reached from an object. */
function weigh(value, seen = new Set()) {
  if (typeof value === "string") return value.length;
  if (Object(value) !== value || seen.has(value)) return 0;
  seen.add(value);
  return Object.values(value).reduce((sum, member) => sum + 1 + weigh(member, seen), 0);
}

const HOURS = process.env.FULL_SWEEP ? 24 : 1;

describe("a ticking clock", () => {
  it(`has the same timers and state ${HOURS} h later`, async () => {
    const { advance, board, glass, violations } = await simulateProgram(path.join(ROOT, "examples/clock.ts"), {
      heal: 60000,
    });
    const measure = () => [board.timers.count, Object.keys(board.globals).length, board.modules.size];
    advance(600e3 + 500);
    const [early, weight] = [measure(), weigh(board.globals.lcd)];
    advance(HOURS * 3600e3);
    assert.deepEqual([measure(), violations], [early, []]);
    // The rows that it holds differ by a few bytes.
    assert.ok(weigh(board.globals.lcd) < weight + 20);
    assert.equal(glass.rows[3].trim(), HOURS < 24 ? "1970-01-01" : "1970-01-02");
  }).timeout(180000);
});
