const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");
const { BUSES, SIZES, lines, sent, simulate, wired } = require("../support/display");

const TEXT = "abcdefghijklmnopqrstuvwxyz0123456789".repeat(9);
const GLYPH = [1, 2, 4, 8, 16, 8, 4, 2];

/** What every display must do. Each step starts from a cleared one. */
const BEHAVIOUR = {
  "prints in reading order, and from the last cell to the first"({ lcd, glass }) {
    const cells = lcd.cols * lcd.rows;
    lcd.print(TEXT.slice(0, cells) + "!");
    assert.equal(glass.rows.join(""), "!" + TEXT.slice(1, cells));
  },
  "shows, pads and cuts rows, and leaves the cursor"({ lcd, glass }) {
    lcd.setCursor(1, 0);
    lcd.show([TEXT, "b", 3, null, "extra"]);
    lcd.print("!");
    assert.deepEqual(lines(glass), ["a!" + TEXT.slice(2, lcd.cols), "b", "3", ""].slice(0, lcd.rows));
  },
  "sends no row but the one that changed"(simulation) {
    const { lcd, glass } = simulation;
    const rows = Array(lcd.rows).fill(TEXT.slice(0, lcd.cols));
    const changed = rows.with(-1, rows[0].slice(0, -2) + "7" + rows[0].at(-1));
    lcd.show(rows);
    assert.deepEqual(
      sent(simulation, "data", () => lcd.show(rows.join("\n"))),
      [],
    );
    assert.ok(sent(simulation, "data", () => lcd.show(changed)).length <= lcd.cols);
    assert.deepEqual(glass.rows, changed);
  },
  "puts a field without wrapping"({ lcd, glass }) {
    lcd.print("12345678");
    lcd.put(1, 0, "x", 3);
    lcd.put(lcd.cols - 2, lcd.rows - 1, "long");
    assert.match(glass.rows[0], /^1x {2}56/);
    assert.equal(glass.rows.at(-1).slice(-2), "lo");
    assert.equal(glass.rows[0][0], "1");
  },
  "shows a custom glyph and a raw code"({ lcd, glass }) {
    lcd.setCursor(lcd.cols - 2, lcd.rows - 1);
    lcd.createChar(5, GLYPH);
    lcd.print("\x05");
    lcd.printRaw([0xdf]);
    assert.deepEqual(
      glass.cells
        .at(-1)
        .slice(-2)
        .map(({ code, glyph }) => glyph ?? code),
      [GLYPH, 0xdf],
    );
  },
  "shows one cursor, where the next character goes"({ lcd, glass }) {
    lcd.cursor("line");
    lcd.setCursor(lcd.cols - 1, lcd.rows - 1);
    lcd.put(0, 0, "é");
    assert.deepEqual(glass.cursor, { col: lcd.cols - 1, row: lcd.rows - 1, underline: true, blinking: false });
    lcd.print("x");
    lcd.cursor("block");
    assert.deepEqual(
      glass.cells.flat().map(({ blinking }) => blinking),
      [true, ...Array(lcd.cols * lcd.rows - 1).fill(false)],
    );
    lcd.cursor("off");
    assert.equal(glass.cursor, undefined);
  },
  "goes dark and comes back"({ lcd, glass }) {
    lcd.display(false);
    lcd.print("kept");
    assert.equal(lines(glass)[0], "");
    lcd.display(true);
    assert.equal(lines(glass)[0], "kept");
  },
  "scrolls, and shows truly afterwards"({ lcd, glass }) {
    lcd.show(["ab"]);
    lcd.scroll(2);
    assert.equal(lines(glass)[0], "  ab");
    lcd.scroll(-3);
    assert.equal(glass.rows[0].slice(0, 3), "b  ");
    lcd.show(["ab"]);
    assert.equal(lines(glass)[0], "ab");
  },
  "goes home"({ lcd, glass }) {
    lcd.print("abc");
    lcd.scroll(1);
    lcd.home();
    lcd.print("X");
    assert.equal(lines(glass)[0], "Xbc");
  },
};

for (const bus of Object.keys(BUSES)) {
  describe(`every size, ${bus}`, () => {
    for (const size of SIZES.filter((each) => wired(bus, each))) {
      it(`${size} has the shared behaviour`, () => {
        const simulation = simulate(wired(bus, size));
        assert.deepEqual([simulation.lcd.cols, simulation.lcd.rows], size.match(/\d+/g).map(Number));
        for (const [name, step] of Object.entries(BEHAVIOUR)) {
          assert.equal(simulation.glass.rows.join("").trim(), "", `blank before it ${name}`);
          step(simulation);
          simulation.lcd.clear();
        }
      });
    }
  });
}

describe("show", () => {
  const frame = (letters) => [...letters].map((letter) => letter.repeat(20));

  it("sends a wholly new 20x4 frame as one run, in DDRAM order", () => {
    const simulation = simulate();
    assert.deepEqual(
      sent(simulation, "instruction", () => simulation.lcd.show(frame("abcd"))),
      [0x80],
    );
    assert.deepEqual(simulation.glass.rows, frame("abcd"));
  });

  it("cuts a long row of a wholly new frame", () => {
    const { lcd, glass } = simulate();
    lcd.show(["a".repeat(21), "b".repeat(19), ...frame("cd")]);
    assert.deepEqual(lines(glass), ["a".repeat(20), "b".repeat(19), ...frame("cd")]);
  });

  it("sends a changed row as far as its old or its new text reaches", () => {
    const simulation = simulate();
    const change = (text) => Buffer.from(sent(simulation, "data", () => simulation.lcd.show([text]))).toString();
    change("Flow 61.5");
    assert.deepEqual(["Flow 61.6", "Off", "Flow 7"].map(change), ["Flow 61.6", "Off      ", "Flow 7"]);
  });

  it("blanks what was left of a longer row, however that came onto the glass", () => {
    const { lcd, glass } = simulate();
    const writers = [() => lcd.show(["ガガガ"]), () => lcd.put(9, 0, "put"), () => lcd.print("printed")];
    for (const write of writers) {
      write();
      lcd.show(["a"]);
      assert.equal(lines(glass)[0], "a");
    }
  });

  it("sends a row from its first change to its last, where cells are slow to send", () => {
    const simulation = simulate(BUSES["PCF8574 at 100 kHz"]);
    const change = (text) => Buffer.from(sent(simulation, "data", () => simulation.lcd.show([text]))).toString();
    change("Flow 61.5 C and rest");
    assert.deepEqual(["Flow 72.4 C and rest", "Flow 72.4 C and resT", "Glow 72.4 C and resT"].map(change), [
      "72.4",
      "T",
      "G",
    ]);
  });

  it("notices an array that was changed in place, and what print did meanwhile", () => {
    const { lcd, glass } = simulate();
    const rows = ["one"];
    lcd.show(rows);
    rows[0] = "two";
    lcd.show(rows);
    assert.equal(lines(glass)[0], "two");
    lcd.print("X");
    lcd.show(rows);
    assert.equal(lines(glass)[0], "two");
  });
});

describe("print", () => {
  it("takes \\n to the next row, from the last to the first, and \\r to the same", () => {
    const { lcd, glass } = simulate({ panel: "16x2" });
    lcd.print("one\ntwo\rT\nO");
    lcd.print(1.5);
    assert.deepEqual(lines(glass), ["O1.5", "Two"]);
  });
});

describe("the backlight", () => {
  const wirings = [
    { backlight: "B15" },
    { bus: "spi", backlight: "B1" },
    ...["common", "lcm1602", "mjkdz", "lcdxio"].map((backpack) => ({ bus: "i2c", backpack })),
  ];
  for (const wiring of wirings) {
    it(`starts on, and stays off through writes: ${JSON.stringify(wiring)}`, () => {
      const { lcd, glass } = simulate({ wiring });
      assert.equal(glass.backlight, true);
      lcd.backlight(false);
      lcd.print("x");
      lcd.refresh();
      assert.equal(glass.backlight, false);
      lcd.backlight(true);
      assert.equal(glass.backlight, true);
    });
  }
});

describe("software SPI", () => {
  it("has its clock high whenever the chip is selected, from the first byte on", () => {
    const { board, connect } = createSimulation(BUSES["software SPI"]);
    const [select, clock] = ["A7", "B13"].map((name) => board.pins.get(name));
    const clockLevels = new Set();
    select.listeners.push(() => select.driven || clockLevels.add(clock.driven));
    connect();
    assert.deepEqual([...clockLevels], [true]);
  });
});

describe("several displays", () => {
  it("share their data pins and nothing else", () => {
    const first = simulate({ panel: "16x2" });
    const second = simulate({ beside: first, panel: "20x4", rom: "A02", wiring: { e: "A5" } });
    first.lcd.print("é first");
    second.lcd.print("ł second");
    first.lcd.print("!");
    assert.deepEqual([lines(first.glass)[0], lines(second.glass)[0]], ["é first!", "ł second"]);
  });

  it("share an I2C bus", () => {
    const first = simulate({ wiring: { bus: "i2c", address: 0x20 } });
    const second = simulate({ beside: first, panel: "RW1063-16x2" });
    first.lcd.print("first");
    second.lcd.print("second");
    assert.deepEqual([lines(first.glass)[0], lines(second.glass)[0]], ["first", "second"]);
  });
});
