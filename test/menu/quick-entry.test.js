const assert = require("node:assert/strict");
const { BUTTONS, ENCODER, shown } = require("./support");

const KEYPAD = { keypad: { rows: ["A0", "A1", "A2", "A3"], cols: ["A4", "A5", "A6"] } };
const WIDE = "{ Level: { value: 0, min: 0, max: 5000 } }";
const worked = (source, input) => shown(source, { input, wiring: { bus: "i2c" } });

describe("quick entry", () => {
  it("takes a mixed password of 16 characters in under 200 detents", () => {
    const { sim, run, value } = worked('{ Key: { value: "", length: 63 } }', ENCODER);
    run('var detents = 0; keys.on("key", function (key, turn) { if (turn) detents++; }); menu.select()');
    sim.type("zQ7!mA_x9Lp#2vN~\n");
    assert.equal(value("items.Key.value"), "zQ7!mA_x9Lp#2vN~");
    assert.ok(value("detents") < 200, `${value("detents")} detents`);
  });

  it("mends a character in the middle, and masks all but the one being chosen", () => {
    const { type, value } = shown('{ Pin: { value: "1214", length: 4, characters: "1234", mask: true } }');
    assert.equal(type("select up up up up select")[0], ">Pin         ***[←]*");
    assert.equal(type("down down down select down down down down")[0], ">Pin          **[3]*");
    assert.deepEqual([type("select select")[0], value("items.Pin.value")], [">Pin            ****", "1234"]);
  });

  it("crosses thousands with a hold of five seconds, and makes one step of a press", () => {
    const { sim, value } = worked(WIDE, BUTTONS);
    sim.press("select");
    sim.press("up", 5000);
    sim.press("down");
    assert.equal(value("items.Level.value"), 4999);
  });

  it("crosses thousands with a spin of three seconds, and makes one step of a detent", () => {
    const { sim, value } = worked(WIDE, ENCODER);
    sim.press("select");
    sim.turn(90, 3000);
    sim.advance(500);
    sim.turn(-1);
    sim.advance(100);
    assert.equal(value("items.Level.value"), 4999);
  });

  it("works a menu from a telephone's keypad, whose digits type a number", () => {
    const { sim, rows, value } = worked("{ A: undefined, B: { value: 0, min: -50, max: 50, step: 0.5 } }", KEYPAD);
    sim.type("8#*12*5#");
    assert.deepEqual([rows()[1], value("items.B.value")], [">B             -12.5", -12.5]);
    sim.type("#99#");
    assert.equal(rows()[1], ">B              [50]");
  });
});
