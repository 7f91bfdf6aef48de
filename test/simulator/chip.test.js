const assert = require("node:assert/strict");
const { Bench, running } = require("../support/bench");
const { lines } = require("../support/display");

describe("the simulated chip", () => {
  it("powers up 8-bit, one-line, off and incrementing", () => {
    const bench = new Bench().write("ab");
    assert.deepEqual(lines(bench.glass), ["", "", "", ""]);
    assert.deepEqual(lines(bench.instruct(0x0c, 0xc0).write("x").glass), ["ab", "", "", ""]);
  });

  it("reports a display shift after a CGRAM read, until an address is set", () => {
    const broken = (address, ...instructions) => {
      const bench = running().instruct(address);
      bench.read(true);
      return bench.instruct(...instructions).glass.display.journal.violations.map(({ rule }) => rule);
    };
    assert.deepEqual([broken(0x40, 0x18), broken(0x40, 0x0c, 0x1c)], [["shift"], ["shift"]]);
    assert.deepEqual([broken(0x40, 0x80, 0x18), broken(0x40, 0x14), broken(0x80, 0x18)], [[], [], []]);
  });

  it("takes a byte as two halves once DL is 0", () => {
    const bench = new Bench().instruct(0x20, 0x20, 0x80, 0x00, 0xc0).write([0x40, 0x10]);
    assert.equal(lines(bench.glass)[0], "A");
  });

  it("shows addresses 00, 40, 14 and 54 at the start of a 20x4's rows", () => {
    const bench = running();
    [0x00, 0x40, 0x14, 0x54].forEach((address, row) => bench.instruct(0x80 | address).write(String(row)));
    assert.deepEqual(lines(bench.glass), ["0", "1", "2", "3"]);
  });

  for (const [mode, entry, from, to] of [
    [0x38, 6, 0x27, 0x40],
    [0x38, 6, 0x67, 0x00],
    [0x38, 4, 0x40, 0x27],
    [0x38, 4, 0x00, 0x67],
    [0x30, 6, 0x27, 0x28],
    [0x30, 6, 0x4f, 0x00],
    [0x30, 4, 0x00, 0x4f],
  ]) {
    it(`counts from ${from.toString(16)} to ${to.toString(16)} under function set ${mode.toString(16)}, entry mode ${entry}`, () => {
      assert.equal(
        new Bench()
          .instruct(mode, entry, 0x80 | from)
          .write("x")
          .read(false),
        to,
      );
    });
  }

  it("clears to spaces, and so undoes shift and decrement", () => {
    const bench = running().write("abc").instruct(0x18, 0x04, 0x01).write("xy");
    assert.deepEqual(bench.glass.codes[0].slice(0, 3), [0x78, 0x79, 0x20]);
  });

  it("returns home without clearing", () => {
    assert.equal(lines(running().write("abc").instruct(0x1c, 0x02).write("x").glass)[0], "xbc");
  });

  it("shifts both lines, so that text crosses a four-row panel's rows", () => {
    const bench = running().write("ab").instruct(0xc0).write("cd").instruct(0x18);
    assert.deepEqual(
      bench.glass.rows.map((row) => row[0] + row[19]),
      ["b ", "d ", " a", " c"],
    );
  });

  it("shifts on a write in entry mode S, but not on a read or a CGRAM write", () => {
    const bench = running().instruct(0x85, 0x07).write("ab").instruct(0x40).write([1]).instruct(0x80);
    bench.read(true);
    assert.equal(lines(bench.glass)[0], "   ab");
  });

  it("moves the cursor, and shows it as a line or a blink", () => {
    assert.deepEqual(running().instruct(0x14, 0x14, 0x10, 0x0e).glass.cursor, {
      col: 1,
      row: 0,
      underline: true,
      blinking: false,
    });
    assert.deepEqual(running().instruct(0xd4, 0x0d).glass.cursor, { col: 0, row: 3, underline: false, blinking: true });
    assert.equal(running().glass.cursor, undefined);
  });

  it("shows one glyph at codes 01 and 09, and wraps CGRAM", () => {
    const rows = [1, 2, 3, 4, 5, 6, 7, 8];
    const bench = running().instruct(0x48).write(rows).instruct(0x7f).write([0, 31]).instruct(0x80).write([1, 9, 0]);
    assert.deepEqual(
      bench.glass.cells[0].slice(0, 2).map(({ glyph }) => glyph),
      [rows, rows],
    );
    assert.equal(bench.glass.cells[0][2].glyph[0], 31);
    assert.equal(lines(bench.glass)[0], "▒▒▒");
  });

  it("has four glyphs of eleven rows in the tall font, in one-line mode only", () => {
    const rows = Array.from({ length: 11 }, (_, row) => row + 1);
    const bench = new Bench().instruct(0x34, 0x0c, 0x50).write(rows).instruct(0x80).write([3]);
    assert.deepEqual(bench.glass.cells[0][0].glyph, rows);
    assert.equal(bench.instruct(0x3c).glass.cells[0][0].glyph.length, 8);
  });

  it("reads data only after an address set or a cursor shift", () => {
    const bench = running().write("abc").instruct(0x80);
    assert.deepEqual([bench.read(true), bench.read(true)], [0x61, 0x62]);
    assert.notEqual(bench.instruct(0x80).write("x").read(true), 0x62);
    assert.equal(bench.instruct(0x10).read(true), 0x62);
  });

  it("raises the busy flag, and updates the address a little after it falls", () => {
    const statusAfter = (nanoseconds) => new Bench({ panel: "NC2004A" }, 1).instruct(0x85).read(false, nanoseconds);
    assert.deepEqual([38e3, 40e3, 50e3].map(statusAfter), [0x80, 0x00, 0x05]);
  });
});
