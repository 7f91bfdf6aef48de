const assert = require("node:assert/strict");
const fs = require("node:fs");
const { createSimulation } = require("espruino-charlcd/sim");

const ROWS = ["A0", "A1", "A2", "A3"];
const COLS = ["A4", "A5", "A6", "A7"];
const wiring = { bus: "i2c" };

function withKeypad(changes) {
  const sim = createSimulation({ wiring, input: { keypad: { rows: ROWS, cols: COLS, ...changes } } });
  const [keys, heard] = [sim.connectKeys(), []];
  keys.on("key", (key) => heard.push(key));
  /** Holds each key from one time to another, in milliseconds. */
  function play(...holds) {
    for (const [key, from, until] of holds) sim.after(from, () => sim.press(key, until - from));
    sim.advance(1000);
    return heard.splice(0).join("");
  }
  return { sim, keys, heard, play };
}

describe("a matrix keypad", () => {
  for (const [cols, layout] of [
    [COLS, "123A456B789C*0#D"],
    [COLS.slice(1), "123456789*0#"],
  ]) {
    it(`of ${cols.length} columns gives each key once, however long it is held`, () => {
      const { sim, heard } = withKeypad({ cols });
      for (const key of layout) sim.press(key);
      for (const milliseconds of [1500, 30]) sim.press("5", milliseconds);
      assert.equal(heard.join(""), layout + "55");
    });
  }

  it("has 1 between the first row and the first column, and * below it in the last", () => {
    const sim = createSimulation({ wiring });
    const [col, heard] = [sim.board.pins.get("A4"), []];
    sim.run(`require("CharLCD-input").keypad({rows: [${ROWS}], cols: [${COLS}]})`).on("key", (key) => heard.push(key));
    for (const row of ["A0", "A3"]) {
      col.connect(() => sim.board.pins.get(row).driven);
      sim.advance(100);
    }
    assert.deepEqual(heard, ["1", "*"]);
  });

  it("takes a layout of rows, with names; an arrow repeats", () => {
    const { sim, heard } = withKeypad({ rows: ["A0", "A1"], cols: ["A4", "A5"], layout: ['"\\', ["up", "select"]] });
    for (const key of ['"', "\\", "up", "select"]) sim.press(key, 500);
    assert.deepEqual(heard, ['"', "\\", "up", "up", "select"]);
    assert.throws(() => sim.press("1"), /has no key "1"/);
  });

  it("follows a typist who presses the next key before letting go", () =>
    assert.equal(withKeypad().play(["1", 0, 120], ["2", 80, 200], ["5", 160, 280], ["1", 300, 380]), "1251"));

  it("never gives the ghost at the fourth corner, and never drives a row high", () => {
    const { sim, play } = withKeypad();
    for (const row of ROWS.map((name) => sim.board.pins.get(name)))
      row.listeners.push(() => assert.notEqual(row.driven, true));
    assert.equal(play(["1", 0, 400], ["2", 100, 500], ["4", 200, 300]), "12");
    assert.equal(play(["6", 0, 100], ["9", 200, 300]), "69");
  });

  it("shows that ghost to a program that scans by itself", () => {
    const sim = createSimulation({ wiring, input: { keypad: { rows: ROWS, cols: COLS } } });
    for (const key of "124") sim.hand.contactOf(key)(true);
    assert.equal(
      sim.run('pinMode(A5, "input_pullup"); [digitalRead(A5), (A1.reset(), digitalRead(A5))].join()'),
      "1,0",
    );
  });

  it("keeps a key that is still down when a long task ends", () => {
    const { sim, play } = withKeypad();
    sim.after(1, () => (sim.board.clock.now += 200e6));
    assert.equal(play(["7", 150, 230]), "7");
  });

  it("has no timer at rest, and hears nothing once closed", () => {
    const { sim, keys, play } = withKeypad();
    assert.deepEqual([play(["1", 0, 100]), sim.board.timers.count], ["1", 0]);
    sim.after(50, () => [keys.close(), keys.close()]);
    assert.deepEqual([play(["2", 0, 100], ["3", 200, 300]), sim.board.timers.count], ["2", 0]);
  });

  it("names a wrong argument", () => {
    const make = (options) => () => createSimulation().run(`require("CharLCD-input").keypad(${options})`);
    assert.throws(make(""), /rows must be a list of 1 to 5 pins/);
    assert.throws(make('{rows: [A0], cols: ["Z9"]}'), /cols must be a pin, not Z9/);
    assert.throws(make("{rows: [A0], cols: [A1, A2]}"), /layout must be 2 keys/);
    assert.throws(make("{rows: [A0, A1, A2], cols: [A4, A5, A6, A7]}"), /layout must be 12 keys/);
  });

  (process.env.ESPRUINO_DOCS ? it : it.skip)("works with the official KeyPad module too", () => {
    const KeyPad = fs.readFileSync(`${process.env.ESPRUINO_DOCS}/devices/KeyPad.js`, "latin1");
    const sim = createSimulation({ wiring, modules: { KeyPad }, input: { keypad: { rows: ROWS, cols: COLS } } });
    sim.run('var pad = require("KeyPad").connect([A7, A6, A5, A4], [A3, A2, A1, A0])');
    sim.hand.contactOf("B")(true);
    assert.equal(sim.run("pad.read()"), 7);
  });
});
