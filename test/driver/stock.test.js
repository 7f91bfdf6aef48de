const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");
const { hexBytes, lasts, lines, sent } = require("../support/display");

const CONNECTIONS = {
  connect: [{}, 'require("HD44780").connect(A6, A7, B1, B10, B13, B14)'],
  connectI2C: [{ bus: "i2c" }, 'I2C2.setup({ scl: B10, sda: B3 }), require("HD44780").connectI2C(I2C2)'],
  "connectI2C with an address": [
    { bus: "i2c", address: 0x3f },
    'I2C2.setup({ scl: B10, sda: B3, bitrate: 400000 }), require("HD44780").connectI2C(I2C2, 0x3f)',
  ],
};

describe("the drop-in HD44780", () => {
  for (const [name, [wiring, code]] of Object.entries(CONNECTIONS)) {
    describe(name, () => {
      let simulation, lcd, glass;
      beforeEach(() => {
        simulation = createSimulation({ panel: "20x4", wiring, speed: 4 });
        [lcd, glass] = [simulation.run(code), simulation.glass];
      });
      afterEach(() => assert.deepEqual(simulation.violations, []));

      it("runs text on in DDRAM order", () => {
        lcd.print("x".repeat(20) + "y");
        assert.deepEqual(lines(glass).slice(1), ["", "y", ""]);
        assert.equal(sent(simulation, "data", () => lcd.print("z".repeat(200))).length, 200);
      });

      it("keeps bytes raw, and prints nothing for a number", () => {
        assert.deepEqual(
          sent(simulation, "data", () => ["\xc2\xb0\n\\", "Ж", 42].forEach(lcd.print)),
          hexBytes("C2 B0 0A 5C 16"),
        );
      });

      it("uses a 20x4's row addresses", () => {
        assert.deepEqual(
          sent(simulation, "instruction", () => [0, 1, 2, 3].forEach((row) => lcd.setCursor(1, row))),
          hexBytes("81 C1 95 D5"),
        );
      });

      it("homes the cursor after createChar", () => {
        lcd.print("abc");
        lcd.createChar(9, [1, 2, 3, 4, 5, 6, 7, 8]);
        lcd.write(1);
        assert.deepEqual([lines(glass)[0], glass.cells[0][0].glyph], ["▒bc", [1, 2, 3, 4, 5, 6, 7, 8]]);
      });

      it("waits out Clear and Home, however they are sent", () => {
        for (const erase of [lcd.clear, () => lcd.write(1, 1), () => lcd.write(2, true)]) {
          erase();
          lcd.print("A");
          assert.equal(lines(glass)[0], "A");
        }
      });

      it("has a line cursor and a blinking one", () => {
        assert.deepEqual(
          sent(simulation, "instruction", () => [false, true].forEach(lcd.cursor)),
          [0x0e, 0x0f],
        );
      });
    });
  }

  it("gives a user's own function the stock module's bytes, with time between them", () => {
    const simulation = createSimulation({ speed: 100 });
    const calls = [];
    const lcd = simulation.run('(function (write) { return new require("HD44780").HD44780(write); })')((...given) =>
      calls.push(given),
    );
    assert.ok(lasts(simulation, () => lcd.print("Hi")) > (2 * 0.046) / 0.7);
    assert.deepEqual(calls, [...hexBytes("33 32 28 0C 06 01").map((byte) => [byte, 1]), [0x48], [0x69]]);
  });
});
