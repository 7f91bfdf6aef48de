// Faults that users of other drivers met. Those of the commands are with the commands' tests.
const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const {
  EIGHT_LINES,
  hexBytes,
  lasts,
  lines,
  registersOf,
  sent,
  simulate,
  transactions,
  utf8,
} = require("../support/display");

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

describe("field cases", () => {
  it("row addresses follow the width: rows 2 and 3 of a 16x4 are at 10 and 50", () => {
    const simulation = simulate({ panel: "16x4" });
    const addresses = sent(simulation, "instruction", () =>
      [2, 3].forEach((row) => (simulation.lcd.setCursor(0, row), simulation.lcd.print("x"))),
    );
    assert.deepEqual(addresses, [0x80 | 0x10, 0x80 | 0x50]);
  });

  it("most 16x1 panels are two lines: cells 8 to 15 are at 40 to 47", () => {
    const simulation = simulate({ panel: "16x1-split" });
    assert.deepEqual(
      sent(simulation, "instruction", () => simulation.lcd.print(LETTERS.slice(0, 16))),
      [0x80, 0x80 | 0x40],
    );
    assert.deepEqual([simulation.glass.rows, registersOf(simulation).twoLines], [[LETTERS.slice(0, 16)], true]);
  });

  it("DDRAM order is not reading order: the 21st letter is on row 1", () => {
    const { lcd, glass } = simulate({ panel: "20x4" });
    lcd.print(LETTERS.slice(0, 25));
    assert.deepEqual(lines(glass).slice(1), ["uvwxy", "", ""]);
  });

  it("a line end after a full row leaves no empty row", () => {
    const { lcd, glass } = simulate({ panel: "16x4" });
    lcd.print(LETTERS.slice(0, 16) + "\r\nB");
    assert.deepEqual(lines(glass).slice(1), ["B", "", ""]);
  });

  for (const [form, text] of Object.entries({
    "UTF-8": utf8("21°C äöüß"),
    "Latin-1": "21°C äöüß",
    Unicode: "21°C äöüß\u200b",
  })) {
    it(`text is not ROM codes, given as ${form}`, () => {
      const { lcd, glass } = simulate();
      lcd.print(text);
      assert.deepEqual(glass.codes[0].slice(0, 9), hexBytes("32 31 DF 43 20 E1 EF F5 E2"));
    });
  }

  const states = [
    { eightBit: true },
    { eightBit: false },
    ...Array.from({ length: 16 }, (_, half) => ({ eightBit: false, half: half << 4 })),
  ];
  for (const wiring of [{}, { data: EIGHT_LINES }, { rw: "A4" }, { bus: "i2c", bitrate: 400000 }]) {
    it(`the board restarts and the display does not: all 18 states, ${JSON.stringify(wiring)}`, () => {
      for (const { eightBit, half } of states) {
        const simulation = sim.createSimulation({ wiring, speed: 4 });
        simulation.advance(100);
        Object.assign(registersOf(simulation), {
          eightBit,
          twoLines: true,
          displayOn: true,
          cursorOn: true,
          shift: 7,
          increment: false,
          shiftOnWrite: true,
        }).ddram.fill(0x58);
        simulation.display.chips[0].heldHalf = half;
        simulation.connect().print("ok\nthen");
        assert.deepEqual(
          [lines(simulation.glass), simulation.glass.cursor, simulation.violations],
          [["ok", "then", "", ""], undefined, []],
        );
      }
    });
  }

  it("a relay puts a stray pulse on E: refresh brings the text back, with no Clear", () => {
    const simulation = simulate();
    const { lcd, glass, faults } = simulation;
    faults.strayPulse();
    lcd.show(["Boiler", "Flow 61.5"]);
    assert.notDeepEqual(lines(glass), ["Boiler", "Flow 61.5", "", ""]);
    simulation.violations.length = 0;
    assert.ok(!sent(simulation, "instruction", () => lcd.refresh()).includes(0x01));
    assert.deepEqual(lines(glass), ["Boiler", "Flow 61.5", "", ""]);
  });

  describe("a clone whose Clear takes 3 ms", () => {
    const clone = (options) => {
      const { lcd, glass, violations } = sim.simulate({ oscillator: 1.53 / 3, ...options });
      lcd.clear();
      lcd.print("slow but sure");
      return [lines(glass)[0] === "slow but sure", violations.length === 0];
    };
    it("loses bytes", () => assert.deepEqual(clone({}), [false, false]));
    it("works with the slow option", () => assert.deepEqual(clone({ slow: 1.5 }), [true, true]));
    it("works with the busy flag and no option", () => assert.deepEqual(clone({ wiring: { rw: "A4" } }), [true, true]));
  });

  for (const [backpack, bytes] of [
    ["common", "4D 49 1D 19"],
    ["mjkdz", "54 44 51 41"],
    ["lcm1602", "45 41 15 11"],
    ["lcdxio", "54 14 51 11"],
  ]) {
    it(`backpacks are wired differently: A on ${backpack} is ${bytes}`, () => {
      const simulation = simulate({ wiring: { bus: "i2c", backpack } });
      assert.deepEqual(
        transactions(simulation, () => simulation.lcd.print("A"))
          .flatMap((write) => write.slice(1))
          .slice(-4),
        hexBytes(bytes),
      );
    });
  }

  for (const address of [0x27, 0x3f]) {
    it(`backpack addresses differ: one at ${address.toString(16)} is found`, () => {
      const { run, glass } = sim.createSimulation({ wiring: { bus: "i2c", address } });
      run('I2C2.setup({ scl: B10, sda: B3 }); require("CharLCD").connectI2C(I2C2).print("found")');
      assert.equal(lines(glass)[0], "found");
    });
  }

  it("the busy flag never falls: an error in bounded time, with RW left low", () => {
    const simulation = sim.createSimulation({ wiring: { rw: "A4" } });
    simulation.faults.unplug();
    assert.ok(lasts(simulation, () => assert.throws(simulation.connect, /busy flag never fell/)) < 500);
    assert.equal(simulation.board.pins.get("A4").driven, false);
  });
});
