const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { BUSES, lines, registersOf, sent, simulate } = require("../support/display");

describe("the rest of the instruction set", () => {
  it("writes leftwards, while show and put still read left to right", () => {
    const simulation = simulate({ panel: "16x2" });
    const { lcd, glass } = simulation;
    lcd.mode({ direction: "left" });
    lcd.setCursor(4, 0);
    lcd.print("abé");
    lcd.put(0, 1, "ńow");
    lcd.print("d");
    assert.deepEqual(lines(glass), [" déba", "ńow"]);
    lcd.clear();
    assert.equal(registersOf(simulation).increment, false);
  });

  it("autoscrolls, so that the cursor stands still", () => {
    const { lcd, glass } = simulate({ panel: "16x2" });
    lcd.setCursor(15, 0);
    lcd.mode({ autoscroll: true });
    lcd.print("abc");
    assert.equal(glass.rows[0], "abc ".padStart(16));
    lcd.show(["still"]);
    assert.deepEqual(lines(glass), ["still", ""]);
  });

  it("moves the cursor both ways", () => {
    const { lcd, glass } = simulate();
    lcd.print("a");
    lcd.moveCursor(3);
    lcd.print("b");
    lcd.moveCursor(-3);
    lcd.print("c");
    assert.equal(lines(glass)[0], "a c b");
  });

  it("writes beyond the glass after an address set, to be scrolled in", () => {
    const { lcd, glass } = simulate({ panel: "16x2" });
    lcd.command(0x80 | 16);
    lcd.print("hidden");
    assert.deepEqual(lines(glass), ["", ""]);
    lcd.scroll(-16);
    assert.deepEqual(lines(glass), ["hidden", ""]);
  });

  it("keeps its text through one-line mode", () => {
    const { lcd, glass } = simulate({ panel: "16x2" });
    lcd.show(["top", "bottom"]);
    lcd.mode({ lines: 1 });
    lcd.put(0, 1, "B");
    assert.deepEqual(lines(glass), ["top", ""]);
    lcd.mode({ lines: 2 });
    assert.deepEqual(lines(glass), ["top", "Bottom"]);
  });

  it("has the tall font, with four glyphs of eleven rows", () => {
    const simulation = simulate({ panel: "16x1" });
    const { lcd, glass } = simulation;
    const rows = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    assert.equal(sent(simulation, "instruction", () => lcd.mode({ font: "tall" }))[0], 0x24);
    lcd.createChar(2, rows);
    lcd.print("\x02łźćń");
    assert.deepEqual([glass.cells[0][0].glyph, lines(glass)[0]], [rows, "▒łźćn"]);
  });

  it("follows a raw Clear, cursor shift and display control", () => {
    const { lcd, glass } = simulate();
    lcd.show(["old"]);
    [0x01, 0x14, 0x0e].forEach((byte) => lcd.command(byte));
    lcd.print("x");
    assert.deepEqual([lines(glass)[0], glass.cursor.col], [" x", 2]);
  });

  for (const bus of ["4-bit", "8-bit", "hardware SPI"]) {
    it(`shows truly after any one command: ${bus}`, () => {
      const { lcd, glass } = simulate({ ...BUSES[bus], cols: 16, rows: 2 });
      for (let byte = 0; byte < 256; byte++) {
        lcd.show(["first", "second"]);
        lcd.command(byte);
        lcd.print("#");
        lcd.display(true);
        if (byte >> 5 === 1) lcd.mode({ lines: 2 });
        lcd.show(["first", "second"]);
        assert.deepEqual(lines(glass), ["first", "second"], `after ${byte.toString(16)}`);
      }
    });
  }
});

describe("reads", () => {
  for (const bus of ["4-bit with RW", "8-bit with RW"]) {
    it(`give the address counter, DDRAM and CGRAM: ${bus}`, () => {
      const { lcd, glass, faults } = simulate({ ...BUSES[bus], speed: 50 });
      lcd.createChar(1, [1, 2, 3, 4, 5, 6, 7, 8]);
      lcd.print("\nHey");
      faults.corrupt("ddram", 0x41, 0xa5);
      assert.deepEqual([...lcd.read("ddram", 0x40, 3)], [0x48, 0xa5, 0x79]);
      assert.deepEqual([...lcd.read("cgram", 9, 2)], [2, 3]);
      assert.equal(lcd.read("address"), 0x43);
      lcd.print("!");
      assert.equal(lines(glass)[1], "H･y!");
    });
  }

  it("say that they need rw", () => {
    assert.throws(() => simulate().lcd.read("address"), /rw must be wired/);
  });

  it("give up on a stuck busy flag, and work again once it clears", () => {
    const { lcd, glass, faults, board } = sim.simulate(BUSES["4-bit with RW"]);
    lcd.print("a");
    faults.stickBusy();
    assert.throws(() => lcd.print("b"), /busy flag/);
    assert.equal(board.pins.get("A4").driven, false);
    faults.stickBusy(false);
    lcd.print("c");
    assert.equal(lines(glass)[0], "ac");
  });
});
