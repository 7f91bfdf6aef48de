// Where a default could harm something, it is the careful one; and where none suits everyone, there is none.
const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { lasts, lines, simulate } = require("../support/display");

describe("a config with no panel", () => {
  it("gets the slowest timing of all the datasheets", () => {
    const { timing, times } = simulate().display.panel;
    assert.deepEqual([timing.tcycE, times.data, times.clear], [1200, 46e3, 1640e3]);
    const frame = (simulation) => lasts(simulation, () => simulation.lcd.show(Array(4).fill("x".repeat(20))));
    assert.ok(frame(simulate()) > frame(simulate({ panel: "NC2004A" })));
  });
});

describe("a backlight pin beside a ladder", () => {
  const shield = (backlightMode) => simulate({ input: { ladder: "A0" }, wiring: { backlight: "B15", backlightMode } });

  it("needs its mode", () =>
    assert.throws(shield, /wiring\.backlightMode: .*"open-drain".*"active-high".*"active-low"/));

  for (const [mode, driven] of Object.entries({ "open-drain": undefined, "active-high": true, "active-low": false }))
    it(`is lit as ${mode} says`, () => {
      const { board, glass, lcd } = shield(mode);
      assert.deepEqual([board.pins.get("B15").driven, glass.backlight], [driven, true]);
      lcd.backlight(false);
      assert.equal(glass.backlight, false);
    });
});

/** A simulation with another chip on the display's bus, and what that has been sent. */
function withStranger(address, options) {
  const simulation = sim.createSimulation(options);
  const written = [];
  simulation.attach.i2c({ address, write: (bytes) => written.push(...bytes), read: () => [] });
  return Object.assign(simulation, { written });
}

describe("another chip on the bus", () => {
  for (const address of [0x20, 0x26, 0x38, 0x3c])
    it(`at 0x${address.toString(16)} is not taken for a backpack that is unplugged`, () => {
      const { connect, faults, written } = withStranger(address, { wiring: { bus: "i2c" } });
      faults.unplug();
      assert.throws(connect, new RegExp(`something does at 0x${address.toString(16)}, so give address`, "i"));
      assert.deepEqual(written, []);
    });

  it("is not taken for a light chip", () => {
    const { connect, written } = withStranger(0x30, { panel: "grove-rgb" });
    assert.throws(connect, /0x30, 0x62; say which with backlightChip and backlightAddress/);
    assert.deepEqual(written, []);
  });

  it("is not taken for one where the bus cannot be searched", () => {
    const { run, written } = withStranger(0x30, { panel: "grove-rgb" });
    const code = 'I2C2.setup(); require("CharLCD").connectI2C(I2C2, { panel: "grove-rgb" })';
    assert.throws(() => run(code), /say which with backlightChip/);
    assert.deepEqual(written, []);
  });

  it("is left alone once the light chip is named", () => {
    const { connect, glass, written } = withStranger(0x30, { panel: "grove-rgb", backlightChip: "PCA9633" });
    connect().backlight("#ff0000");
    assert.deepEqual([glass.light, written], ["#ff0000", []]);
  });
});

describe("a display whose settings depend on its supply", () => {
  for (const options of [{ panel: "DOGM162" }, { controller: "ST7032" }]) {
    it(`such as ${Object.values(options)} needs vdd, and can be read at either`, () => {
      assert.throws(() => simulate(options), /vdd must be given .* 3\.3 or 5/);
      for (const vdd of [3.3, 5]) {
        const { lcd, glass } = simulate({ ...options, vdd });
        lcd.print("seen");
        assert.equal(lines(glass)[0], "seen");
        assert.ok(glass.contrast > 0.2 && glass.contrast < 0.8);
      }
    });
  }
});

describe("a plug that is pulled in the middle of a write", () => {
  const DISPLAYS = {
    PCF8574: { wiring: { bus: "i2c" } },
    "PCF8574 at 400 kHz with heal": { heal: 5000, wiring: { bus: "i2c", bitrate: 400000 } },
    MCP23008: { wiring: { backpack: "mcp23008" } },
    RW1063: { panel: "RW1063-16x2" },
  };

  function longestStall(options) {
    const simulation = sim.simulate(options);
    const { lcd, faults, advance } = simulation;
    const stalls = [0, 1, 2, 3, 4, 5, 9].map((steps) => {
      faults.after(steps, () => faults.unplug());
      const stall = lasts(simulation, () => {
        try {
          lcd.show([String(steps).repeat(16)]);
        } catch (error) {
          assert.match(error.message, /I2C/);
        }
      });
      faults.plugIn();
      advance(50);
      lcd.refresh();
      return stall;
    });
    return Math.max(...stalls);
  }

  // A Pico waits 0.47 s for the address, and as long for each byte after it.
  for (const [name, options] of Object.entries(DISPLAYS)) {
    const bytes = name === "MCP23008" ? 3 : 2;
    it(`holds a Pico for a write of ${bytes} bytes at most, with a ${name}`, () => {
      const stall = longestStall(options);
      assert.ok(stall > 470 && stall < (1 + bytes) * 470 + 100, `${stall} ms`);
    });
  }

  it("holds it for far longer with longWrites", () =>
    assert.ok(longestStall({ wiring: { bus: "i2c", longWrites: true } }) > 20000));
});
