// The controllers that are no plain HD44780. Expected bytes are those of their makers' own drivers.
const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { PRODUCTS } = require("../../dist/lib/config/products");
const { hexBytes, lines, registersOf, sent, simulate, transactions } = require("../support/display");
const { VARIANTS } = require("../support/variants");

const ROWS = ["$1 ü°C\\", "two █", "three", "four"];
const I2C = "(I2C2.setup({scl: B10, sda: B3}), I2C2)";
const PARALLEL = "{rs: A6, e: A7, data: [B1, B10, B13, B14]}";

const asHex = (bytes) => bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");

/** Every byte of the initialisation. */
function initialisation(options) {
  return asHex(simulate(options).operations.map(({ byte }) => byte));
}

/** Connects with other options than the display's, and prints. */
function misconnected(display, options, text = "Hello") {
  const simulation = sim.createSimulation(display);
  simulation.run(`require("CharLCD").connectI2C(${I2C}, ${JSON.stringify(options)}).print(${JSON.stringify(text)})`);
  return simulation.glass;
}

describe("a product's name", () => {
  for (const panel of Object.keys(PRODUCTS)) {
    it(`is all that ${panel} needs beside its supply, and refresh brings it back from a power cut`, () => {
      const { lcd, glass, faults } = simulate({ panel, vdd: PRODUCTS[panel].vdd ?? 5 });
      const rows = ROWS.slice(0, PRODUCTS[panel].rows);
      lcd.show(ROWS);
      assert.deepEqual([lines(glass), lcd.cols], [rows, PRODUCTS[panel].cols]);
      faults.brownOut();
      lcd.refresh();
      assert.deepEqual(lines(glass), rows);
    });
  }

  it("implies the supply when connecting by hand too", () => {
    assert.equal(lines(misconnected({ panel: "AQM1602" }, { panel: "AQM1602" }))[0], "Hello");
  });
});

describe("the initialisation", () => {
  for (const [options, bytes] of [
    [{ panel: "grove-mono" }, "28 28 28 28 08 01 06 0C"],
    [{ panel: "AQM0802" }, "38 39 14 70 56 6C 38"],
    [{ panel: "NHD-C0220BiZ" }, "39 14 70 56 6D 38"],
    [{ panel: "DOGM081", vdd: 3.3 }, "31 14 75 55 6D 30"],
    [{ panel: "DOGM081", vdd: 5 }, "31 1C 74 51 6A 30"],
    [{ panel: "DOGM162", vdd: 3.3 }, "39 14 78 55 6D 38"],
    [{ panel: "DOGM162", vdd: 5 }, "39 1C 74 52 69 38"],
    [{ panel: "DOGM163", vdd: 3.3 }, "39 15 72 55 6E 38"],
    [{ panel: "DOGM163", vdd: 5 }, "39 1D 7C 50 6C 38"],
    [{ panel: "NHD-0420CW", vdd: 3.3 }, "2A 71 00 09 06 72 08 79 D5 70 DA 10 DC 00 D9 F1 DB 40 81 7F 78 28"],
    [{ panel: "NHD-0216CW", vdd: 5 }, "2A 71 5C 08 06"],
    [{ controller: "US2066", panel: "20x3" }, "22 71 5C 09 06"],
  ]) {
    it(`of ${Object.values(options).join(", ")} has ${bytes}`, () =>
      assert.match(initialisation(options), RegExp(bytes)));
  }

  it("gives an ST7032's follower 200 ms before the display goes on", () => {
    const { operations } = simulate({ panel: "AQM1602" });
    const at = (byte) => operations.find((operation) => operation.byte === byte).time;
    assert.ok(at(0x0c) - at(0x6c) >= 200e6);
  });
});

describe("a wrong initialisation", () => {
  it("leaves an ST7032 blank: the HD44780's, or that for 5 V at 3.3 V", () => {
    assert.deepEqual(lines(misconnected({ panel: "AQM1602" }, { controller: "AiP31068" })), ["", ""]);
    assert.deepEqual(lines(misconnected({ panel: "AQM1602" }, { panel: "AQM1602", vdd: 5 })), ["", ""]);
  });

  it("makes an ST7032 black: that for 3.3 V at 5 V", () => {
    assert.equal(misconnected({ panel: "AQM1602", vdd: 5 }, { panel: "AQM1602" }).contrast, 1);
  });

  it("leaves a US2066 in a ROM that is not ASCII, with two of its four rows", () => {
    const glass = misconnected(
      { panel: "NHD-0420CW" },
      { panel: "RW1063-16x2", cols: 20, rows: 4, slow: 3 },
      "$\n@\n3\n4",
    );
    assert.deepEqual(lines(glass), ["¤", "¡", "", ""]);
  });

  it("leaves a WS0010 dark", () => {
    const { advance, run, glass } = sim.createSimulation({ panel: "WEH001602" });
    advance(500);
    run(`require("CharLCD").connect(${PARALLEL}, {slow: 4}).print("Hello")`);
    assert.deepEqual([lines(glass), glass.codes[0][0]], [["", ""], 0x48]);
  });
});

describe("a WS0010 that is half a byte out of step", () => {
  function outOfStep(options) {
    const { lcd, faults, advance, run, glass, violations } = sim.simulate({ panel: "WEH001602" });
    lcd.print("before");
    advance(1);
    faults.strayPulse({ rs: false, lines: 0x80 });
    run(`require("CharLCD").connect(${PARALLEL}, ${JSON.stringify(options)}).print("after")`);
    return [lines(glass)[0], violations.length];
  }

  it("is brought back by its own sequence", () => assert.deepEqual(outOfStep({ controller: "WS0010" }), ["after", 0]));
  it("takes the HD44780's amiss", () => assert.notDeepEqual(outOfStep({ slow: 4 }), ["after", 0]));
});

describe("an AiP31068", () => {
  it("is never read, even while healing", () => {
    const simulation = simulate({ panel: "grove-mono", heal: 100 });
    const addresses = transactions(simulation, () => simulation.advance(300)).map(([first]) => first);
    assert.deepEqual([...new Set(addresses)], [0x3e << 1]);
  });

  it("answers nothing after a read, until its power is cut", () => {
    const { lcd, run, faults, glass } = sim.simulate({ panel: "grove-mono" });
    run("try { I2C2.readFrom(0x3e, 1) } catch (error) {}");
    assert.throws(() => lcd.print("x"));
    faults.brownOut();
    lcd.refresh();
    lcd.show(["back"]);
    assert.equal(lines(glass)[0], "back");
  });
});

describe("contrast by command", () => {
  for (const [options, level, bytes] of [
    [{ panel: "AQM1602" }, 0, "39 70 54 38"],
    [{ panel: "AQM1602" }, 0.5, "39 70 56 38"],
    [{ panel: "AQM1602" }, 1, "39 7F 57 38"],
    [{ panel: "DOGM163", vdd: 5 }, 1, "39 7F 53 38"],
    [{ panel: "NHD-0420CW" }, 0, "2A 79 81 00 78 28"],
    [{ panel: "NHD-0420CW" }, 1, "2A 79 81 FF 78 28"],
  ]) {
    it(`of ${level} on ${options.panel} is ${bytes}, and outlives a power cut`, () => {
      const simulation = simulate(options);
      const { lcd, glass, faults } = simulation;
      assert.deepEqual(
        sent(simulation, "instruction", () => lcd.contrast(level)),
        hexBytes(bytes),
      );
      const { contrast } = glass;
      faults.brownOut();
      lcd.refresh();
      assert.equal(glass.contrast, contrast);
    });
  }

  it("is refused where the chip has none", () => {
    for (const panel of ["grove-mono", "WEH001602"])
      assert.throws(() => simulate({ panel }).lcd.contrast(0.5), /contrast/);
  });
});

describe("raw instructions", () => {
  for (const name of Object.keys(VARIANTS).filter((each) => /100 kHz|SPI|WS0010, 4-bit$/.test(each))) {
    it(`never reach the chip's own tables: ${name}`, () => {
      const { lcd, glass, display } = simulate(VARIANTS[name]);
      const own = [];
      display.journal.onOperation = ({ meaning }) => meaning && own.push(meaning);
      for (const byte of hexBytes("39 14 70 56 6C 2A 79 81 13 1F 3B 3F 02")) lcd.command(byte);
      lcd.createChar(1, [1, 2, 3, 4, 5, 6, 7, 8]);
      lcd.print("a\x01");
      lcd.scroll(2);
      assert.deepEqual([own, glass.read()[0].trimEnd()], [[], "  a{1}"]);
    });
  }

  for (const [panel, address, row] of [
    ["DOGM163", 0x21, 2],
    ["NHD-0420CW", 0x21, 1],
    ["NHD-0420CW", 0x61, 3],
  ]) {
    it(`take ${asHex([address])} for row ${row} of ${panel}, as its datasheet does`, () => {
      const simulation = simulate({ panel, vdd: 5 });
      simulation.lcd.command(0x80 | address);
      assert.equal(registersOf(simulation).address, address);
      simulation.lcd.print("x");
      assert.equal(lines(simulation.glass)[row], " x");
    });
  }

  it("write leftwards across rows that have their own addresses", () => {
    const { lcd, glass } = simulate({ panel: "DOGM163", vdd: 5 });
    lcd.setCursor(1, 2);
    lcd.mode({ direction: "left" });
    lcd.print("abc");
    assert.deepEqual(lines(glass), ["", "c".padStart(16), "ba"]);
  });

  it("refuse a font or a line count that the panel lacks, and send nothing", () => {
    const simulation = simulate({ panel: "DOGM163", vdd: 5 });
    const refusals = () => {
      assert.throws(() => simulation.lcd.mode({ font: "tall" }), /font must be normal/);
      assert.throws(() => simulation.lcd.mode({ lines: 1 }), /lines must be left alone/);
    };
    assert.deepEqual(sent(simulation, "instruction", refusals), []);
  });
});

describe("what a part lacks", () => {
  for (const [options, bus, named] of [
    [{ controller: "ST7033" }, "i2c", /controller.*ST7033/],
    [{ panel: "AQM1602", controller: "US2066" }, "i2c", /controller.*ST7032/],
    [{ panel: "NC2004A", controller: "ST7032" }, "i2c", /panel.*size/],
    [{ panel: "20x4", controller: "ST7032" }, "i2c", /rows|20x4/],
    [{ panel: "20x3", controller: "ST7036" }, "i2c", /cols|20x3/],
    [{ panel: "AQM1602", rom: "A00" }, "i2c", /rom.*kana/],
    [{ panel: "AQM1602", address: 0x3c }, "i2c", /address/],
    [{ panel: "grove-mono", backpack: "common" }, "i2c", /backpack/],
    [{ panel: "grove-mono" }, "parallel", /bus.*parallel/],
    [{ panel: "16x3" }, "parallel", /rows/],
  ]) {
    it(`is named before any pin moves: ${JSON.stringify(options)} on ${bus}`, () => {
      const { address, backpack, ...rest } = options;
      const wiring = { bus, ...(address && { address }), ...(backpack && { backpack }) };
      assert.throws(() => sim.createSimulation({ ...rest, wiring }), named);

      const { run, board } = sim.createSimulation();
      const call = bus === "i2c" ? `connectI2C(${run(I2C) && "I2C2"}` : `connect(${PARALLEL}`;
      const moved = [];
      for (const pin of ["A6", "A7", "B3", "B10"]) board.pins.get(pin).listeners.push(() => moved.push(pin));
      assert.throws(() => run(`require("CharLCD").${call}, ${JSON.stringify(options)})`), named);
      assert.deepEqual(moved, []);
    });
  }
});
