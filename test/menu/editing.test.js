const assert = require("node:assert/strict");
const { BREW, ENCODER, shown } = require("./support");

describe("editing in a menu", () => {
  it("marks a number, raises it with up or move(-1), and stops at its limits", () => {
    const { run, type, heard } = shown(BREW);
    assert.equal(type("select up")[1], ">Target      [20°C]");
    run("menu.move(-1); menu.move(100); menu.move(-100)");
    assert.deepEqual([type("select")[1], heard()], [">Target        30°C", [20, 20.5, 0, 30]]);
  });

  it("steps with no dust, and wraps only past a limit", () => {
    const { sim, type } = shown("{ Gain: { value: 0, min: -0.1, max: 0.3, step: 0.1, wrap: true } }");
    type("select");
    const values = Array.from({ length: 5 }, () => [type("up"), sim.run("items.Gain.value")][1]);
    assert.deepEqual(values, [0.1, 0.2, 0.3, -0.1, 0]);
  });

  it("toggles a switch, and goes round the choices", () => {
    const { type, heard } = shown(BREW);
    assert.deepEqual(type("down select down select down down").slice(2), [
      " Pump           Off",
      ">Mode        [Off] v",
    ]);
    assert.deepEqual(heard(), [false, "Cool", "Off"]);
  });

  it("cancels, and tells the program of the old value", () => {
    const { type, heard } = shown(BREW);
    assert.deepEqual([type("select down back")[1], heard()], [">Target      19.5°C", [19, 19.5]]);
    assert.deepEqual([type("select back")[1], heard()], [">Target      19.5°C", []]);
  });

  it("asks a question, and acts only on yes", () => {
    const { type, heard } = shown('{ Reset: { question: "Erase all?", onyes: function () { note("erased"); } } }');
    assert.equal(type("select")[0], ">Erase all?     [No]");
    assert.equal(type("select select down")[0], ">Erase all?    [Yes]");
    assert.deepEqual([type("back")[0], heard()], [">Reset", []]);
    assert.deepEqual([type("select up select")[0], heard()], [">Reset", ["erased"]]);
  });

  it("follows twenty bouncing detents in a fifth of a second, in fewer redraws", () => {
    const { sim, run, rows, value } = shown("{ Level: { value: 0 } }", { input: ENCODER, wiring: { bus: "i2c" } });
    sim.press("select");
    run("var shows = 0, show = lcd.show; lcd.show = function (rows) { shows++; show.call(lcd, rows); }");
    sim.after(0, () => sim.turn(20, 200));
    sim.advance(250);
    assert.deepEqual([rows()[0], value("shows") < 20], [">Level          [20]", true]);
  });
});

describe("text in a menu", () => {
  const PASSWORD = '{ Key: { value: "", length: 95, onchange: note } }';
  /** Turns the wheel until it offers `wanted`, and selects that. */
  function pick({ run, rows }, wanted) {
    for (let turns = 0; !rows().some((row) => row.endsWith(`[${wanted}]`)); turns++) {
      assert.ok(turns < 120, `${wanted} is not on the wheel`);
      run("menu.move(1)");
    }
    run("menu.select()");
  }

  it("takes every printable ASCII character from one knob", () => {
    const menu = shown(PASSWORD);
    menu.type(`select ${"down select ".repeat(26)}down down`);
    for (const group of ["ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789", " .-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~"])
      for (const character of group) pick(menu, character);
    assert.deepEqual([menu.rows().slice(0, 2), menu.heard()], [["Key", "/:;<=>?[\\]^`{|}~[OK]"], []]);
    menu.type("select");
    const ascii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
    assert.deepEqual([...menu.heard()[0]].sort(), ascii);
  });

  it("deletes whole characters, stops at its length, and can be given up", () => {
    const menu = shown('{ Name: { value: "Łódź", length: 4, characters: "xy", onchange: note } }');
    assert.equal(menu.type("select down select")[0], ">Name       Łódź[OK]");
    pick(menu, "Del");
    assert.equal(menu.type("left")[0], ">Name        Łó[Del]");
    pick(menu, "Esc");
    assert.deepEqual([menu.rows()[0], menu.heard()], [">Name           Łódź", []]);
    assert.equal(menu.type("select left down down select select")[0], ">Name           Łódy");
  });
});
