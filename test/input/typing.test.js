const assert = require("node:assert/strict");
const { simulate } = require("espruino-charlcd/sim");

const KNOB = { encoder: { a: "A0", b: "A1", button: "A2" } };
const BUTTONS = { buttons: { up: "A0", down: "A1", select: "A2" } };
const KEYPAD = { keypad: { rows: ["A0", "A1", "A2", "A3"], cols: ["A4", "A5", "A6"] } };

/** A menu in which the text of its one item is being entered. */
function entering(input, item) {
  const sim = simulate({ panel: "16x2", wiring: { bus: "i2c" }, input });
  sim.connectKeys();
  sim.run(`var item = ${JSON.stringify({ value: "", ...item })};
    require("CharLCD-menu").showMenu(lcd, {Key: item}, keys).select()`);
  return { sim, value: () => sim.run("item.value") };
}

describe("sim.type", () => {
  it("presses the keys of a keypad, also from inside after", () => {
    const sim = simulate({ wiring: { bus: "i2c" }, input: KEYPAD });
    let heard = "";
    sim.connectKeys().on("key", (key) => (heard += key));
    sim.type("1100*\n");
    sim.after(10, () => sim.type(42));
    sim.advance(500);
    assert.equal(heard, "1100*#42");
    assert.throws(() => sim.type("1a"), /has no key "a", nor up, down and select/);
    assert.equal(heard, "1100*#42");
  });

  it("works the wheel with a knob, and leaves it where a select finishes", () => {
    const { sim, value } = entering(KNOB, { length: 20 });
    sim.type("S7[");
    sim.type("]~ a");
    assert.equal(value(), "");
    sim.press("select");
    assert.equal(value(), "S7[]~ a");
  });

  it("fills a short text with buttons, and finishes at a line end", () => {
    const { sim, value } = entering(BUTTONS, { length: 4, characters: "0123456789" });
    sim.type("9077\n");
    assert.equal(value(), "9077");
    assert.throws(() => sim.type("1"), /no text is being entered/);
  });

  it("names a character that is not on the wheel", () =>
    assert.throws(() => entering(KNOB, { length: 4, characters: "01" }).sim.type("x"), /does not offer "x"/));
});
