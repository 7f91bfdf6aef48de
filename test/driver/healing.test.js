const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { BUSES, lasts, lines, sent, simulate, wired } = require("../support/display");

function decorate(lcd) {
  lcd.createChar(0, [1, 2, 3, 4, 5, 6, 7, 8]);
  lcd.show(["Łódź \x00 21°C", "second", "third", "fourth"]);
  lcd.cursor("both");
  lcd.setCursor(3, 1);
  lcd.scroll(2);
  lcd.backlight(false);
  lcd.mode({ direction: "left" });
}

describe("refresh", () => {
  const everyWiring = [...Object.keys(BUSES).map((bus) => [bus, wired(bus, "20x4")]), ["40x4", { panel: "40x4" }]];
  for (const [name, options] of everyWiring) {
    it(`restores everything straight after a brown-out: ${name}`, () => {
      const { lcd, glass, faults } = simulate(options);
      decorate(lcd);
      const before = [glass.cells, glass.backlight];
      faults.brownOut();
      lcd.refresh();
      assert.deepEqual([glass.cells, glass.backlight], before);
      lcd.print("<>");
      assert.equal(lines(glass)[1], "  se><nd");
    });
  }

  it("sends no Clear, and never blanks the glass", () => {
    const simulation = simulate();
    simulation.lcd.show(["steady"]);
    const seen = new Set();
    simulation.display.journal.onOperation = () => seen.add(lines(simulation.glass)[0]);
    simulation.lcd.refresh();
    assert.deepEqual([...seen], ["steady"]);
  });
});

describe("heal", () => {
  it("refreshes a display that cannot be read once a period", () => {
    const simulation = simulate({ heal: 1000 });
    simulation.advance(1000);
    assert.equal(sent(simulation, "data", () => simulation.advance(3000)).length / 80, 3);
  });

  it("writes nothing to a readable display that is right, and repairs one that is wrong", () => {
    const simulation = simulate({ heal: 1000, wiring: { rw: "A4" } });
    const { lcd, glass, faults, advance } = simulation;
    decorate(lcd);
    const before = glass.cells;
    assert.deepEqual(
      sent(simulation, "data", () => advance(3000)),
      [],
    );
    for (const [memory, address] of [
      ["ddram", 0x03],
      ["ddram", 0x60],
      ["cgram", 2],
      ["cgram", 60],
    ]) {
      faults.corrupt(memory, address, 0x15);
      assert.notDeepEqual(glass.cells, before);
      advance(1000);
      assert.deepEqual(glass.cells, before);
    }
  });

  for (const bus of ["PCF8574 at 100 kHz", "PCF8574 on software I2C", "RW1063 I2C at 400 kHz"]) {
    it(`brings an unplugged display back with what was written meanwhile, and never stalls: ${bus}`, () => {
      const simulation = sim.simulate({ ...BUSES[bus], heal: 500 });
      const { lcd, glass, faults, advance } = simulation;
      lcd.show(["before"]);
      advance(100);
      faults.unplug();
      const away = () => {
        lcd.clear();
        lcd.backlight(true);
        lcd.show(["while away", "ł"]);
        advance(2000);
      };
      // One write that nothing answers would take over a second.
      assert.ok(lasts(simulation, away) < 2500);
      faults.plugIn();
      advance(1000);
      assert.deepEqual(lines(glass).slice(0, 2), ["while away", "ł"]);
    });
  }

  it("rides out a stuck busy flag", () => {
    const { lcd, glass, faults, advance } = sim.simulate({ heal: 200, wiring: { rw: "A4" } });
    faults.stickBusy();
    lcd.clear();
    lcd.print("kept");
    advance(500);
    faults.stickBusy(false);
    advance(200);
    assert.equal(lines(glass)[0], "kept");
  });

  it("learns from the busy flag that the oscillator has slowed", () => {
    const { lcd, glass, faults, advance } = sim.simulate({ heal: 200, wiring: { rw: "A4" } });
    faults.slowOscillator(0.3);
    lcd.show(["a slow oscillator"]);
    assert.notEqual(lines(glass)[0], "a slow oscillator");
    advance(600);
    assert.equal(lines(glass)[0], "a slow oscillator");
  });
});
