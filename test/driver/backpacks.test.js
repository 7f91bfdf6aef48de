const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { BACKPACKS } = require("../../dist/lib/config/backpacks");
const { BUSES, hexBytes, lasts, lines, simulate, transactions } = require("../support/display");

const PLATE = { panel: "16x2", wiring: { backpack: "mcp23017-plate" } };
const I2C = 'I2C2.setup({ scl: B10, sda: B3 }); var CharLCD = require("CharLCD");';
const SPI = 'var spi = new SPI(); spi.setup({ sck: B13, mosi: B15 }); var CharLCD = require("CharLCD");';
const writes = (simulation, action) => transactions(simulation, action).filter(({ length }) => length > 1);

const LONG_MCP = { wiring: { backpack: "mcp23008", longWrites: true } };

describe("an MCP23008 backpack", () => {
  it("stops the register pointer first, and makes its pins outputs once they are at rest", () => {
    const simulation = sim.createSimulation(BUSES.MCP23008);
    assert.deepEqual(
      writes(simulation, simulation.connect).slice(0, 3),
      ["40 05 20", "40 09 FB 80", "40 00 00"].map(hexBytes),
    );
  });

  it("carries a run of text in one write to GPIO", () => {
    const simulation = simulate(LONG_MCP);
    assert.deepEqual(writes(simulation, () => simulation.lcd.print("A")).at(-1), hexBytes("40 09 82 A6 A2 8E 8A"));
  });

  it("is scrambled by a run when its pointer moves on, until a refresh", () => {
    const { lcd, glass, run } = sim.simulate(LONG_MCP);
    run("I2C2.writeTo(0x20, 5, 0)");
    lcd.print("Hello");
    assert.notEqual(lines(glass)[0], "Hello");
    lcd.refresh();
    assert.deepEqual([lines(glass)[0], glass.backlight], ["Hello", true]);
  });

  it("takes a pin map, at another address", () => {
    const backpack = { expander: "mcp23008", rs: 0, e: 7, data: [1, 2, 3, 4] };
    const simulation = simulate({ wiring: { backpack, address: 0x24, longWrites: true } });
    assert.deepEqual(writes(simulation, () => simulation.lcd.print("A")).at(-1), hexBytes("48 09 01 89 09 83 03"));
    assert.equal(lines(simulation.glass)[0], "A");
  });
});

describe("the RGB plate", () => {
  it("switches each colour, and keeps it through text and a brown-out", () => {
    const { lcd, glass, faults } = simulate(PLATE);
    for (const [asked, shown] of [
      ["#ff0000", "#ff0000"],
      ["#000100", "#00ff00"],
      ["#400080", "#ff00ff"],
      [false, "#000000"],
      [0.2, "#ffffff"],
    ]) {
      lcd.backlight(asked);
      lcd.show([shown]);
      assert.equal(glass.light, shown);
      faults.brownOut();
      lcd.refresh();
      assert.deepEqual([glass.light, lines(glass)[0]], [shown, shown]);
    }
  });

  it("reads its keys as GPA0 to GPA4 have them", () => {
    const { display, run } = simulate(PLATE);
    // With BANK set, GPIOA is register 9.
    const held = () => run("I2C2.readReg(0x20, 9, 1)[0]") & 0x1f;
    assert.equal(held(), 0);
    ["select", "right", "down", "up", "left"].forEach((key, bit) => {
      display.heldKeys.add(key);
      assert.equal(held(), (2 << bit) - 1);
    });
  });

  it("connects again, with its registers in either layout", () => {
    const simulation = simulate(PLATE);
    for (const iocon of [0xa0, 0x80, 0x20, 0]) {
      simulation.run(`I2C2.writeTo(0x20, 5, ${iocon})`);
      simulation.connect().print(iocon);
      assert.equal(lines(simulation.glass)[0], String(iocon));
    }
  });

  it("shows nothing to a driver that leaves its pins as inputs", () => {
    const { run, operations, glass } = sim.createSimulation(PLATE);
    run(`${I2C} for (var turn = 0; turn < 300; turn++) I2C2.writeTo(0x20, 0x13, turn & 1 ? 0x20 : 0);`);
    assert.deepEqual([operations, glass.backlight], [[], false]);
  });
});

describe("a 74HC595 backpack", () => {
  it("latches Adafruit's order of data lines, which is the reverse of its I2C side's", () => {
    const { lcd, board, setup } = simulate(BUSES["74HC595"]);
    const [sck, mosi, latch] = ["sck", "mosi", "latch"].map((key) => board.pins.get(setup.wiring[key]));
    const latched = [];
    let bits = 0;
    sck.listeners.push(() => sck.level && (bits = (bits << 1) | mosi.level));
    latch.listeners.push(() => latch.level && latched.push(bits & 0xff));
    lcd.print("A");
    assert.deepEqual(latched.slice(-5), hexBytes("82 96 92 C6 C2"));
  });

  it("takes a pin map, and is not disturbed by other traffic on its bus", () => {
    const backpack = { rs: 1, e: 3, data: [4, 5, 6, 7] };
    const { lcd, glass, run, setup } = simulate({ wiring: { latch: "A4", backpack, software: true } });
    lcd.print("one");
    run(`shiftOut(${setup.wiring.mosi}, { clk: ${setup.wiring.sck}, repeat: 8 }, [0xff, 0x5a])`);
    lcd.print("two");
    assert.equal(lines(glass)[0], "onetwo");
  });
});

describe("a 40x4 panel behind a backpack", () => {
  const ROWS = [..."abcd"].map((letter) => letter.repeat(40));
  const spare = { rs: 1, e: 2, e2: 0, data: [3, 4, 5, 6], backlight: 7 };
  for (const wiring of [
    { bus: "i2c" },
    { backpack: { ...spare, expander: "mcp23008" } },
    { bus: "spi", backpack: spare },
  ]) {
    it(`shows all rows, and keeps its light off while the lower two change: ${JSON.stringify(wiring)}`, () => {
      const { lcd, glass, faults } = simulate({ panel: "40x4", wiring });
      lcd.backlight(false);
      lcd.show(ROWS);
      assert.deepEqual([glass.rows, glass.backlight], [ROWS, false]);
      faults.brownOut();
      lcd.refresh();
      assert.deepEqual([glass.rows, glass.backlight], [ROWS, false]);
    });
  }

  it("pulses the RW port for the lower rows", () => {
    const simulation = simulate({ panel: "40x4", wiring: { bus: "i2c", longWrites: true } });
    assert.deepEqual(writes(simulation, () => simulation.lcd.put(0, 2, "A")).at(-1), hexBytes("4E 09 4B 49 1B 19"));
  });
});

describe("reading through a PCF8574", () => {
  for (const bus of ["PCF8574 at 100 kHz", "PCF8574 at 400 kHz", "PCF8574 on software I2C at 400 kHz"]) {
    it(`gives the address counter, DDRAM and CGRAM: ${bus}`, () => {
      const { lcd, glass } = simulate(BUSES[bus]);
      lcd.createChar(0, [1, 2, 3, 4, 5, 6, 7, 8]);
      lcd.print("\nHi");
      assert.deepEqual(
        [lcd.read("address"), ...lcd.read("ddram", 64, 2), ...lcd.read("cgram", 6, 2)],
        [66, 72, 105, 7, 8],
      );
      lcd.print("!");
      assert.deepEqual([lines(glass)[1], glass.backlight], ["Hi!", true]);
    });
  }

  it("waits for a slow Clear only with rw", () => {
    const lost = [true, false].map((rw) => {
      const { lcd, faults, violations } = sim.simulate({ wiring: { bus: "i2c", rw } });
      faults.slowOscillator(0.25);
      lcd.clear();
      lcd.print("x");
      return violations.length > 0;
    });
    assert.deepEqual(lost, [false, true]);
  });

  it("says so, soon and with the text unharmed, where RW is grounded", () => {
    const simulation = sim.createSimulation({ wiring: { backpack: { rs: 0, e: 2, data: [4, 5, 6, 7] } } });
    simulation.run(`${I2C} lcd = CharLCD.connectI2C(I2C2); lcd.print("kept")`);
    const read = () => simulation.run('lcd.read("ddram", 0, 4)');
    assert.ok(lasts(simulation, () => assert.throws(read, /busy flag never fell.* RW/)) < 500);
    assert.equal(lines(simulation.glass)[0], "kept");
  });
});

describe("the backpacks' pins", () => {
  // The simulator is wired by the driver's maps, so only this holds them to the boards.
  const PINS = {
    common: "RS RW E LIGHT DB4 DB5 DB6 DB7",
    lcm1602: "RS RW E light DB4 DB5 DB6 DB7",
    mjkdz: "DB4 DB5 DB6 DB7 E RW RS light",
    lcdxio: "DB4 DB5 DB6 DB7 RS RW E light",
    mcp23008: "- RS E DB4 DB5 DB6 DB7 LIGHT",
    "74hc595": "- RS E DB7 DB6 DB5 DB4 LIGHT",
  };
  for (const [name, pins] of Object.entries(PINS))
    it(`are as on the board: ${name}`, () => assert.equal(BACKPACKS[name].ports.join(" "), pins));
});

describe("what a backpack cannot do", () => {
  for (const [call, message] of [
    ['connectI2C(I2C2, { backpack: "mcp23008", rw: true })', /rw must be false/],
    ['connectI2C(I2C2, { panel: "40x4", rw: true })', /rw must be false/],
    ["connectI2C(I2C2, { rw: B1 })", /rw must be true or false/],
    ['connectI2C(I2C2, { backpack: "mcp23017-plate", panel: "40x4" })', /e2 must be a port/],
    ["connectI2C(I2C2, { backpack: { rs: 0, e: 1, e2: 2, data: [4, 5, 6, 7] } })", /e2 must be wired just for/],
    ['connectI2C(I2C2, { backpack: { expander: "x", rs: 0, e: 1, data: [4, 5, 6, 7] } })', /expander must be .*not x/],
    ['connectI2C(I2C2, { backpack: "74hc595" })', /backpack must be common, .*mcp23008.* not 74hc595/],
    ["connectI2C(I2C2, { address: 0x7e })", /0x7E looks like an 8-bit address; try 0x3F/],
    ['connectSPI(spi, { latch: B1 }, { backpack: "mcp23008" })', /backpack must be 74hc595 or a pin map/],
    ['connectSPI(spi, { latch: B1, rs: A6 }, { backpack: "74hc595" })', /rs must be left out/],
    ['connectSPI(spi, {}, { backpack: "74hc595" })', /latch must be a pin/],
    ["connectSPI(spi, { latch: B1 }, { rw: true })", /rw must be false/],
  ]) {
    it(`is refused before any pin moves: ${call}`, () => {
      const { run, board } = sim.createSimulation();
      run(I2C + SPI);
      for (const wire of board.pins.wires.values()) wire.listeners.push(() => assert.fail(`${wire.name} moved`));
      assert.throws(() => run(`CharLCD.${call}`), message);
    });
  }

  for (const [config, message] of [
    [{ wiring: { backpack: "mcp23008", rw: true } }, /wiring.rw: .* the mcp23008 backpack/],
    [{ panel: "40x4", wiring: { backpack: "74hc595" } }, /74hc595 backpack has no port for e2/],
    [{ wiring: { bus: "i2c", backpack: "74hc595" } }, /wiring.backpack must be one of common/],
    [{ wiring: { latch: "A4", cs: "A5" } }, /wiring.cs: a 74HC595/],
    [{ wiring: { backpack: { rs: 0, e: 4, data: [4, 5, 6, 7] } } }, /port 4 is used twice/],
  ]) {
    it(`is refused in the config: ${JSON.stringify(config)}`, () =>
      assert.throws(() => sim.createSimulation(config), message));
  }

  for (const [actual, given, advice] of [
    [0x3f, 0x4e, /0x4E looks like an 8-bit address; try 0x27/],
    [0x31, 0x62, /0x62 looks like an 8-bit address; try 0x31/],
    [0x27, 0x62, /at 0x62; something does at 0x27/],
  ]) {
    it(`is to be at ${actual} and answer at ${given}: ${advice.source}`, () => {
      const { run } = sim.createSimulation({ wiring: { bus: "i2c", address: actual } });
      assert.throws(() => run(`${I2C} CharLCD.connectI2C(I2C2, { address: ${given} })`), advice);
    });
  }
});
