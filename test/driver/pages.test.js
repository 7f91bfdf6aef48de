const assert = require("node:assert/strict");
const { simulate } = require("espruino-charlcd/sim");
const { bytesOf } = require("../support/terminal-cases");

const rowsOf = ({ glass }) => glass.rows.map((row) => row.trimEnd());

describe("wrap", () => {
  it("breaks at spaces and line ends, and cuts only a word that is too long", () => {
    const sim = simulate();
    const cases = [
      ["the quick brown fox", 9, ["the quick", "brown fox"]],
      ["a  b   cdefg ", 5, ["a  b", "cdefg"]],
      [" a\r\n\nb\tc", 5, [" a", "", "b c"]],
      ["a 0123456789ab c", 5, ["a", "01234", "56789", "ab c"]],
      ["żółć cafe\u0301 źdźbło", 4, ["żółć", "cafe\u0301", "źdźb", "ło"]],
      ["", 4, [""]],
      ["アガガ", 4, ["アガ", "ガ"], sim.lcd],
    ];
    const { wrap } = sim.require("CharLCD-widgets");
    for (const [text, width, rows, lcd] of cases)
      assert.deepEqual(Array.from(wrap(bytesOf(text), width, lcd)), rows.map(bytesOf));
    assert.throws(() => wrap("a", 0), /width must be a whole number/);
  });
});

describe("the pager", () => {
  const start = (options) =>
    `var done = 0; require("CharLCD-pager").pager(lcd, "one two three four five six seven\\n", {${options}})`;
  const PAGES = [
    ["one two", "three"],
    ["four", "five six"],
    ["seven", ""],
  ];

  it("turns its pages by itself, round and round", () => {
    const sim = simulate({ panel: "8x2" });
    sim.run(start("interval: 1000"));
    for (const page of [...PAGES, PAGES[0]]) {
      assert.deepEqual(rowsOf(sim), page);
      sim.advance(1010);
    }
    sim.lcd.close();
    assert.equal(sim.board.timers.count, 0);
  });

  it("follows the keys, and is done when the last page is confirmed", () => {
    const sim = simulate({ panel: "8x2", input: { ladder: "A0" }, wiring: { bus: "i2c" } });
    sim.connectKeys();
    sim.run(start("keys: keys, done: () => done++"));
    const steps = [
      ["up", 0],
      ["down", 1],
      ["select", 2],
      ["right", 2],
      ["left", 1],
      ["down", 2],
      ["select", 2],
      ["up", 2],
    ];
    for (const [key, page] of steps) {
      sim.press(key);
      assert.deepEqual(rowsOf(sim), PAGES[page], key);
    }
    assert.equal(sim.run("done"), 1);
  });
});

describe("the canvas", () => {
  it("clips at all four edges, and shows nothing until asked", () => {
    const sim = simulate({ panel: "8x2" });
    const canvas = sim.require("CharLCD-canvas").canvas(sim.lcd);
    canvas.draw(-2, 0, "abcd");
    canvas.draw(6.9, -1, bytesOf("xxx\n°é!"));
    canvas.draw(3, 1, sim.run('["12", "34"]'));
    for (const col of [-9, 8, 99]) canvas.draw(col, 1, "far");
    canvas.draw(-1, 1, bytesOf("ガa"));
    assert.deepEqual(rowsOf(sim), ["", ""]);
    canvas.show();
    assert.deepEqual(rowsOf(sim), ["cd    °é", " a 12"]);
    canvas.clear();
    canvas.show();
    assert.deepEqual(rowsOf(sim), ["", ""]);
    assert.throws(() => canvas.draw(NaN, 0, "a"), /col must be a number/);
  });

  it("shows a character that was drawn with numbers", () => {
    const sim = simulate({ panel: "8x2" });
    sim.run('lcd.createChar("@", new Uint8Array([4, 14, 31])); lcd.createChar("$", [17, ".###."]); lcd.show("@$")');
    const { cgram, ddram } = sim.display.chips[0].registers;
    const dots = (col) => Array.from(cgram.subarray(8 * ddram[col], 8 * ddram[col] + 4));
    assert.deepEqual(
      [dots(0), dots(1)],
      [
        [4, 14, 31, 0],
        [17, 14, 0, 0],
      ],
    );
    assert.throws(() => sim.run('lcd.createChar("@", [1, 32])'), /rows\[1\] must be .*0 to 31, not 32/);
  });
});
