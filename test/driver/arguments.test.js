const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");
const { lines, simulate } = require("../support/display");

const PINS = "rs: A6, e: A7, data: [B1, B10, B13, B14]";
const ODD_VALUES = [
  undefined,
  null,
  NaN,
  Infinity,
  1.5,
  -1,
  1e9,
  "",
  "x",
  "1",
  {},
  [],
  [{}],
  () => 0,
  "é".repeat(2000),
  "\n".repeat(5000),
];
const GLYPH = [0, 0, 0, 0, 0, 0, 0, 0];

/** Good arguments for each method, and the words with which an error may name each. */
const METHODS = {
  print: [["x", "value"]],
  printRaw: [[[65], "bytes"]],
  show: [[["x"], "rows|a row"]],
  put: [
    [0, "col"],
    [0, "row"],
    ["x", "value"],
    [1, "width"],
  ],
  setCursor: [
    [0, "col"],
    [0, "row"],
  ],
  moveCursor: [[1, "cells"]],
  cursor: [["off", "style"]],
  display: [[true, "on"]],
  backlight: [[true, "light"]],
  contrast: [[0.5, "contrast"]],
  scroll: [[0, "n"]],
  mode: [[{}, "modes|a mode"]],
  createChar: [
    [0, "slot|rows"],
    [GLYPH, "rows"],
  ],
  command: [[0x80, "byte"]],
  read: [
    ["ddram", "what"],
    [0, "address"],
    [1, "count"],
  ],
};

function countPinChanges(board) {
  const count = { changes: 0 };
  for (const wire of board.pins.wires.values()) wire.listeners.push(() => count.changes++);
  return count;
}

describe("connecting wrongly", () => {
  const CASES = {
    [`connect({ ${PINS} }, { panel: "NC2040" })`]: /panel must be .*NC2004A.*, not NC2040/,
    [`connect({ ${PINS} }, { panel: "16x3" })`]: /rows of panel 16x3 must be 1, 2 or 4/,
    [`connect({ ${PINS} }, { cols: 41 })`]: /cols .* from 1 to 40, not 41/,
    [`connect({ ${PINS} }, { panel: "40x4" })`]: /e2 must be wired/,
    [`connect({ ${PINS} }, { rom: "A01" })`]: /rom must be A00, .*not A01/,
    [`connect({ ${PINS} }, { slow: 0 })`]: /slow must be/,
    [`connect({ ${PINS} }, { vdd: "high" })`]: /vdd must be/,
    [`connect({ ${PINS} }, { heal: -5 })`]: /heal must be/,
    [`connect({ ${PINS} }, "20x4")`]: /options must be an object/,
    "connect()": /wiring must be/,
    "connect({ rs: A6, data: [B1, B10, B13, B14] })": /\be must be a pin/,
    "connect({ rs: A6, e: A7, data: [B1, B10, A6, B14] })": /data\[2\] must be a pin of its own, not A6/,
    "connect({ rs: A6, e: A7, data: [B1, B10, B13] })": /data must be 4 or 8 pins/,
    "connectI2C()": /i2c must be an I2C bus/,
    "connectI2C(I2C1, { address: 0x80 })": /address must be/,
    'connectI2C(I2C1, { panel: "RW1063-16x2", address: 0x27 })': /address must be .* 60 to 63/,
    'connectI2C(I2C1, { backpack: "nope" })': /backpack must be common, /,
    "connectI2C(I2C1, { backpack: { rs: 0, e: 0, data: [4, 5, 6, 7] } })": /used once/,
    "connectSPI(SPI1, { rs: A6 })": /cs must be a pin/,
  };
  for (const [call, message] of Object.entries(CASES)) {
    it(`${call} names the cause, before any pin moves`, () => {
      const { run, board } = createSimulation();
      const count = countPinChanges(board);
      assert.throws(() => run(`require("CharLCD").${call}`), message);
      assert.equal(count.changes, 0);
    });
  }
});

describe("odd arguments", () => {
  it("a cursor off the glass says what is allowed", () => {
    const { lcd } = simulate({ panel: "16x2" });
    assert.throws(() => lcd.setCursor(16, 0), /col must be a whole number from 0 to 15, not 16/);
    assert.throws(() => lcd.setCursor(0, 2), /row must be a whole number from 0 to 1, not 2/);
  });

  it("one bad row stops the whole frame", () => {
    const { lcd, glass } = simulate();
    for (const rows of [
      ["ok", {}],
      [{}, "ok"],
      ["é", {}],
      ["a", "b", {}, "d"],
    ])
      assert.throws(() => lcd.show(rows), /a row must be text/);
    assert.deepEqual(lines(glass), ["", "", "", ""]);
  });

  for (const [method, parameters] of Object.entries(METHODS)) {
    it(`${method} either does something sensible, or names the argument before any pin moves`, () => {
      const { lcd, glass, board } = simulate({ wiring: { rw: "A4" } });
      const count = countPinChanges(board);
      parameters.forEach(([, name], position) => {
        for (const value of ODD_VALUES) {
          count.changes = 0;
          try {
            lcd[method](...parameters.map(([good], index) => (index === position ? value : good)));
          } catch (error) {
            assert.match(error.message, new RegExp(`^CharLCD: (the number of )?(${name})\\S* must be`));
            assert.equal(count.changes, 0, error.message);
          }
          assert.doesNotMatch(glass.rows.join(""), /object|undefined|null/);
          lcd.show(["still", "works"]);
          assert.deepEqual(lines(glass), ["still", "works", "", ""]);
        }
      });
    });
  }

  it("the widgets name theirs too", () => {
    const { lcd, require: load, board } = simulate();
    const widgets = load("CharLCD-widgets");
    const calls = {
      bar: [0.5, 4],
      sparkline: [[1], 0, 1],
      bigDigits: [1],
      align: [lcd, "x", 4, "left"],
      marquee: [lcd, 0, "x".repeat(30), {}],
      screenSaver: [lcd, 5],
    };
    let refusals = 0;
    for (const [name, good] of Object.entries(calls)) {
      for (const [position, value] of good.flatMap((_, index) => ODD_VALUES.map((odd) => [index, odd]))) {
        try {
          const result = widgets[name](...good.with(position, value));
          if (result.stop) result.stop();
          else assert.doesNotMatch(String(result), /undefined|object/);
        } catch (error) {
          assert.match(error.message, /^CharLCD: .+ must be /, `${name}, argument ${position}`);
          refusals++;
        }
      }
    }
    assert.ok(refusals > 100);
    assert.equal(board.timers.count, 0);
  });
});
