const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { BUSES, hexBytes, lasts, lines, simulate, transactions } = require("../support/display");

describe("I2C", () => {
  it("sends an RW1063 a run of text in one transaction", () => {
    const simulation = simulate({ panel: "RW1063-16x2", board: "esp32" });
    assert.deepEqual(
      transactions(simulation, () => simulation.lcd.print("abc")),
      ["78 00 80", "78 40 61 62 63"].map(hexBytes),
    );
  });

  it("pairs each character with a control byte at 400 kHz", () => {
    const simulation = simulate(BUSES["RW1063 I2C at 400 kHz"]);
    assert.deepEqual(transactions(simulation, () => simulation.lcd.print("abc"))[1], hexBytes("7E C0 61 C0 62 40 63"));
  });

  it("sends characters one by one unharmed by what a program adds to every object", () => {
    const { lcd, glass, run } = simulate({ panel: "grove-mono", wiring: { bitrate: 400000 } });
    run("Object.prototype.extra = 65");
    lcd.print("abc");
    assert.equal(lines(glass)[0], "abc");
  });

  it("drives a backpack with a pin map of its own", () => {
    const simulation = simulate({
      wiring: { bus: "i2c", longWrites: true, backpack: { rs: 7, e: 0, data: [4, 3, 2, 1] } },
    });
    assert.deepEqual(
      transactions(simulation, () => simulation.lcd.print("A"))
        .at(-1)
        .slice(2),
      hexBytes("85 84 91 90"),
    );
    assert.equal(lines(simulation.glass)[0], "A");
  });

  for (const software of [false, true]) {
    it(`lists what it tried when nothing answers, within a second, on ${software ? "software" : "hardware"} I2C`, () => {
      const simulation = sim.createSimulation({ wiring: { bus: "i2c", software } });
      simulation.faults.unplug();
      const seen = transactions(simulation, () =>
        assert.ok(
          lasts(simulation, () =>
            assert.throws(simulation.connect, /nothing answers on I2C at 0x27, 0x3F; check power/),
          ) < 1000,
        ),
      );
      assert.deepEqual([...new Set(seen.map(({ length }) => length))], [1], "no data went to strangers");
    });
  }

  it("names the one address that it was given", () => {
    const { run } = sim.createSimulation({ panel: "RW1063-16x2" });
    assert.throws(
      () =>
        run(
          'I2C2.setup({ scl: B10, sda: B3 }); require("CharLCD").connectI2C(I2C2, { panel: "RW1063-16x2", address: 0x3d })',
        ),
      /at 0x3D;/,
    );
  });

  it("fails on an unplugged display within seconds, then at once, and recovers", () => {
    const simulation = simulate(BUSES["PCF8574 at 100 kHz"]);
    const { lcd, glass, faults } = simulation;
    const frame = [..."abcd"].map((letter) => letter.repeat(20));
    lcd.print("before");
    faults.unplug();
    assert.ok(lasts(simulation, () => assert.throws(() => lcd.show(frame), /I2C/)) < 4000);
    assert.ok(lasts(simulation, () => assert.throws(() => lcd.show(frame), /nothing answers/)) < 20);
    faults.plugIn();
    simulation.advance(50);
    lcd.print("!");
    assert.deepEqual(lines(glass), ["before!", "", "", ""]);
  });

  it("mends a half-written frame even when the next one is the old one", () => {
    const { lcd, glass, faults } = sim.simulate(BUSES["PCF8574 at 100 kHz"]);
    lcd.show(["old text"]);
    faults.after(7, () => faults.nack());
    assert.throws(() => lcd.show(["NEW TEXT"]), /I2C/);
    lcd.show(["old text"]);
    assert.deepEqual(lines(glass), ["old text", "", "", ""]);
  });
});
