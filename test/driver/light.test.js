const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { hexBytes, lines, simulate, transactions } = require("../support/display");
const { LIGHTS } = require("../support/lights");

const SET_UP_I2C = "I2C2.setup({ scl: B10, sda: B3 })";

describe("every kind of backlight", () => {
  for (const [name, { options, amber }] of Object.entries(LIGHTS)) {
    it(`starts lit, goes out, and does the nearest that it can to a colour: ${name}`, () => {
      const { lcd, glass } = simulate(options);
      lcd.print("lit");
      const seen = [glass.light];
      for (const light of [false, "#804000", 0, true, "#000000", 1]) {
        lcd.backlight(light);
        seen.push(glass.light);
        assert.equal(lcd.backlight(), light);
      }
      assert.deepEqual(seen, ["#ffffff", "#000000", amber, "#000000", "#ffffff", "#000000", "#ffffff"]);
      for (const faint of [0.001, "#010000", "#000100", "#000001"]) {
        lcd.backlight(faint);
        assert.equal(glass.backlight, true);
      }
      assert.equal(lines(glass)[0], "lit");
    });

    it(`comes back after the screen saver and after a brown-out: ${name}`, () => {
      // A round of healing that is under way cannot know of a brown-out, so violations are not counted here.
      const { lcd, glass, faults, advance, require } = sim.simulate({ ...options, heal: 500 });
      faults.brownOut();
      advance(600);
      assert.equal(glass.light, "#ffffff");
      lcd.backlight("#804000");
      require("CharLCD-widgets").screenSaver(lcd, 1000);
      advance(1100);
      faults.brownOut();
      advance(600);
      assert.deepEqual([glass.light, lcd.backlight()], ["#000000", "#804000"]);
      lcd.print("!");
      assert.equal(glass.light, amber);
      faults.brownOut();
      lcd.refresh();
      assert.equal(glass.light, amber);
    });
  }
});

describe("a backlight chip", () => {
  const WRITES = {
    PCA9633: ["c4 04 ff", "c4 03 80", "c4 02 00"],
    SGM31323: ["60 06 bf", "60 07 5f", "60 08 00", "60 04 05"],
    SN3193: ["d6 04 ff", "d6 05 ff", "d6 06 ff", "d6 07 00"],
    "0x2D": ["5a 01 ff", "5a 02 80", "5a 03 00"],
  };
  for (const [chip, writes] of Object.entries(WRITES)) {
    it(`gets the bytes that its makers' drivers send for orange: ${chip}`, () => {
      const simulation = simulate(LIGHTS[chip].options);
      assert.deepEqual(
        transactions(simulation, () => simulation.lcd.backlight("#ff8000")),
        writes.map(hexBytes),
      );
    });
  }

  it("is found at its other usual address, or where it is said to be", () => {
    for (const [backlightAddress, said] of [
      [0x60, ""],
      [0x65, "backlightAddress: 0x65"],
    ]) {
      const { run, glass } = sim.createSimulation({ ...LIGHTS.PCA9633.options, backlightAddress });
      run(SET_UP_I2C);
      run(
        `require("CharLCD").connectI2C(I2C2, { panel: "grove-mono", backlightChip: "PCA9633", ${said} }).backlight("#123456")`,
      );
      assert.equal(glass.light, "#123456");
    }
  });

  it("is found by a product's name alone, whichever version it is", () => {
    const VERSIONS = [
      ["grove-rgb", "PCA9633", "#804000"],
      ["grove-rgb", "SGM31323", "#804000"],
      ["dfrobot-rgb", "0x2D", "#804000"],
      ["dfrobot-rgb", "PCA9633", "#804000"],
      ["dfrobot-mono", "PCA9633", "#808080"],
      ["dfrobot-mono", "SN3193", "#808080"],
      ["waveshare-rgb", undefined, "#804000"],
      ["waveshare-mono", undefined, "#808080"],
    ];
    for (const [panel, backlightChip, amber] of VERSIONS) {
      const { run, glass, violations } = sim.createSimulation({ panel, backlightChip });
      run(`${SET_UP_I2C}; require("CharLCD").connectI2C(I2C2, { panel: "${panel}" }).backlight("#804000")`);
      assert.deepEqual([glass.light, violations], [amber, []], `${panel} with ${backlightChip}`);
    }
  });

  it("that does not answer is reported with the addresses that were tried", () => {
    const { run } = sim.createSimulation({ panel: "grove-mono" });
    run(SET_UP_I2C);
    const connect = 'require("CharLCD").connectI2C(I2C2, { panel: "grove-mono", backlightChip: "PCA9633" })';
    assert.throws(() => run(connect), /nothing answers on I2C at 0x62, 0x60/);
  });

  it("gets the colour that was set while the display was unplugged", () => {
    const { lcd, glass, faults, advance } = simulate({ ...LIGHTS.PCA9633.options, heal: 500 });
    faults.unplug();
    lcd.backlight("#00ff80");
    faults.plugIn();
    advance(1100);
    assert.equal(glass.light, "#00ff80");
  });
});

describe("a backlight pin", () => {
  it("has the duty that was asked for, upside down if it is active low", () => {
    const duties = [undefined, "active-low"].map((backlightMode) => {
      const { lcd, board } = simulate({ wiring: { backlight: "B15", backlightMode } });
      return [0.25, 1, 0].map((level) => (lcd.backlight(level), board.pins.get("B15").duty));
    });
    assert.deepEqual(duties, [
      [0.25, 1, 0],
      [0.75, 0, 1],
    ]);
  });

  for (const backpack of ["common", "mcp23008", "74hc595"]) {
    it(`dims beside a ${backpack} backpack`, () => {
      const { lcd, board, glass } = simulate({ wiring: { backpack, backlight: "A8" } });
      lcd.backlight(0.25);
      assert.deepEqual([board.pins.get("A8").duty, glass.light], [0.25, "#404040"]);
    });
  }

  it("that is open-drain only ever floats or is low", () => {
    const { connect, board } = sim.createSimulation(LIGHTS["an open-drain pin"].options);
    const wire = board.pins.get("B15");
    const levels = [];
    wire.listeners.push(() => levels.push(wire.pwm ?? wire.driven));
    const lcd = connect();
    for (const light of [0.5, false, false, "#ff0000", 0, true]) lcd.backlight(light);
    assert.deepEqual(levels, [false, undefined, false, undefined]);
  });

  it("dims on an ESP32 too", () => {
    const { lcd, glass } = simulate({ board: "esp32", wiring: { backlight: "D4" } });
    lcd.backlight(0.2);
    assert.equal(glass.light, "#333333");
  });
});

describe("a contrast pin", () => {
  for (const bus of ["parallel", "i2c", "spi"]) {
    it(`starts readable, and lowers V0 to darken the glass: ${bus}`, () => {
      const { lcd, glass, board } = simulate({ panel: "16x2", wiring: { bus, contrast: "A8" } });
      lcd.print("seen");
      assert.ok(Math.abs(glass.contrast - 0.5) < 0.15);
      const looks = [0, 1].map((level) => (lcd.contrast(level), [board.pins.get("A8").duty, lines(glass)[0]]));
      assert.deepEqual(looks, [
        [0.4, ""],
        [0, "seen"],
      ]);
    });
  }
});

describe("light that cannot be", () => {
  const PINS = "rs: A6, e: A7, data: [B1, B10, B13, B14]";
  const CALLS = {
    [`connect({ ${PINS}, backlight: B13 })`]: /backlight must be a pin of its own, not B13/,
    [`connect({ ${PINS}, backlight: A8, contrast: A8 })`]: /contrast must be a pin of its own, not A8/,
    [`connect({ ${PINS}, backlight: A8, backlightMode: "low" })`]:
      /backlightMode must be active-high or active-low or .*, not low/,
    [`connect({ ${PINS}, backlightMode: "open-drain" })`]: /backlightMode must be beside a backlight pin/,
    [`connect({ ${PINS} }, { backlightChip: "PCA9633" })`]: /backlightChip must be left out unless .* connectI2C/,
    [`connect({ ${PINS}, e: 7.5e3, backlight: A8 })`]: /\be must be a pin/,
    [`connect({ ${PINS}, backlight: A8 }, { panel: "WEH001602" })`]: /backlight must be left out on the WS0010/,
    'connectI2C(I2C1, { panel: "AQM1602", contrast: A8 })': /contrast must be left out on the ST7032/,
    'connectI2C(I2C1, { backlightChip: "PCA9685" })': /backlightChip must be PCA9633, .*, not PCA9685/,
    'connectI2C(I2C1, { backlightChip: "PCA9633", backlightAddress: 0xc4 })': /backlightAddress must be a whole/,
    "connectI2C(I2C1, { backlightAddress: 0x62 })": /backlightAddress must be given with a backlightChip/,
    'connectI2C(I2C1, { backlightChip: "SN3193", backlight: A8 })': /backlight must be left out/,
  };

  function watchingPins(simulation, action) {
    let moves = 0;
    for (const wire of simulation.board.pins.wires.values()) wire.listeners.push(() => moves++);
    action();
    assert.equal(moves, 0);
  }

  it("is named by connect, before any pin moves", () => {
    const simulation = sim.createSimulation();
    watchingPins(simulation, () => {
      for (const [call, message] of Object.entries(CALLS))
        assert.throws(() => simulation.run(`require("CharLCD").${call}`), message);
    });
  });

  it("is named by the methods, before any pin moves", () => {
    const simulation = simulate(LIGHTS.PCA9633.options);
    const { lcd } = simulation;
    watchingPins(simulation, () => {
      for (const light of ["red", "#f00", "#ff00zz", "ff00000", "#ff000000", "0.5", 255, -0.1, NaN, null, [1, 0, 0]])
        assert.throws(() => lcd.backlight(light), /light must be true, false, 0 to 1 or #rrggbb, not /);
      assert.throws(() => lcd.contrast(32), /contrast must be 0 to 1, not 32/);
      assert.throws(() => lcd.contrast(0.5), /contrast must be wired to a pin/);
    });
    assert.equal(lcd.backlight(), true);
  });

  it("is named by the config", () => {
    const CONFIGS = [
      [{ wiring: { backlightMode: "open-drain" } }, /wiring.backlightMode: there is no wiring.backlight/],
      [{ wiring: { backlight: "B15", backlightMode: "opendrain" } }, /backlightMode must be .*open-drain/],
      [{ wiring: { backlight: "B15", contrast: "B15" } }, /B15 is already wiring.backlight/],
      [{ panel: "WEH001602", wiring: { backlight: "B15" } }, /wiring.backlight: an OLED has no backlight/],
      [{ panel: "AQM1602", wiring: { contrast: "A8" } }, /wiring.contrast: panel AQM1602 has no V0/],
      [{ backlightChip: "PCA9633" }, /backlightChip: the PCA9633 needs a display on I2C/],
      [{ backlightAddress: 0x62, wiring: { bus: "i2c" } }, /backlightAddress: .* name it with backlightChip/],
      [{ wiring: { bus: "i2c", backlightChip: "SN3193", backlight: "A8" } }, /wiring.backlight: the SN3193 drives/],
    ];
    for (const [config, message] of CONFIGS) assert.throws(() => sim.createSimulation(config), message);
  });
});
