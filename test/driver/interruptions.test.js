const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { BUSES, lines, simulate, transactions, utf8 } = require("../support/display");

const frame = (letters) => [...letters].map((letter) => letter.repeat(20));

/** Cuts `action` short once the display has taken so many bytes. Returns whether it lasted that long. */
function interrupted({ display }, bytes, action) {
  display.journal.onOperation = () => assert.ok(bytes--, "interrupted");
  try {
    action();
    return false;
  } catch (error) {
    assert.match(error.message, /interrupted/);
    return true;
  } finally {
    display.journal.onOperation = undefined;
  }
}

describe("a show that is cut short", () => {
  const PAIRS = {
    "a whole frame": [frame("abcd"), frame("efgh")],
    "two rows": [
      ["one", "two", "", "four"],
      ["one", "a longer row", "", "4"],
    ],
    "glyphs that take each other's slots": [
      ["ąćęńśźżč", "", "", ""],
      ["", "řšťůžěďň", "", ""],
    ],
  };
  for (const [name, [first, second]] of Object.entries(PAIRS)) {
    it(`leaves nothing behind after the next: ${name}`, () => {
      const simulation = sim.simulate();
      simulation.lcd.show(first);
      let bytes = 0;
      for (; interrupted(simulation, bytes, () => simulation.lcd.show(second)); bytes += 3) {
        simulation.lcd.show(first);
        assert.deepEqual(lines(simulation.glass), first, `after ${bytes} bytes`);
      }
      assert.ok(bytes > 10);
    });
  }
});

describe("a second connection to one display", () => {
  for (const bus of ["4-bit", "PCF8574 at 100 kHz", "PCF8574 on software I2C", "hardware SPI"]) {
    it(`ends the first one's timers: ${bus}`, () => {
      const { lcd, glass, connect, advance, require: load } = simulate({ ...BUSES[bus], heal: 300 });
      lcd.show(["old"]);
      load("CharLCD-widgets").marquee(lcd, 1, "a text that is too long for the glass");
      load("CharLCD-widgets").screenSaver(lcd, 500);
      const again = connect();
      again.close();
      again.show(["new"]);
      advance(1000);
      assert.deepEqual(lines(glass).slice(0, 2), ["new", ""]);
    });
  }

  it("does so from the drop-in too", () => {
    const { lcd, glass, run, advance } = simulate({ heal: 300 });
    lcd.show(["old"]);
    run('require("HD44780").connect(A6, A7, B1, B10, B13, B14).print("new")');
    advance(1000);
    assert.equal(lines(glass)[0], "new");
  });

  for (const [first, second] of [
    [{}, { e: "A5" }],
    [
      { bus: "i2c", address: 0x20 },
      { bus: "i2c", address: 0x21 },
    ],
  ]) {
    it(`leaves another display's timers alone: ${JSON.stringify(second)}`, () => {
      const healed = sim.simulate({ heal: 300, wiring: first });
      healed.lcd.show(["kept"]);
      sim.simulate({ beside: healed, wiring: second });
      healed.faults.brownOut();
      healed.advance(1000);
      assert.equal(lines(healed.glass)[0], "kept");
    });
  }
});

describe("a backpack that fails", () => {
  it("is brought back by the drop-in", () => {
    const { run, faults, glass } = sim.createSimulation(BUSES["PCF8574 at 100 kHz"]);
    run('I2C2.setup({ scl: B10, sda: B3 }); var lcd = require("HD44780").connectI2C(I2C2); lcd.print("before")');
    faults.after(3, () => faults.nack());
    assert.throws(() => run('lcd.print("lost")'), /I2C/);
    run('lcd.setCursor(0, 1); lcd.print("after")');
    assert.deepEqual([glass.rows[0].slice(0, 6), lines(glass)[1]], ["before", "after"]);
  });

  for (const bus of Object.keys(BUSES).filter((name) => BUSES[name].wiring?.bus === "i2c" || /I2C/.test(name))) {
    it(`has no write of more than 66 bytes in flight: ${bus}`, () => {
      const simulation = simulate({ ...BUSES[bus], cols: 40, rows: 2 });
      const { lcd } = simulation;
      const writes = transactions(simulation, () => (lcd.print("x".repeat(80)), lcd.show([utf8("ł")]), lcd.refresh()));
      assert.ok(Math.max(...writes.map(({ length }) => length)) <= 66);
    });
  }

  it("gets the backlight that was set while it was away", () => {
    const { lcd, glass, faults, advance } = sim.simulate({ ...BUSES["PCF8574 at 100 kHz"], heal: 300 });
    faults.unplug();
    lcd.print("away");
    lcd.backlight(false);
    faults.plugIn();
    advance(700);
    assert.deepEqual([lines(glass)[0], glass.backlight], ["away", false]);
  });
});
