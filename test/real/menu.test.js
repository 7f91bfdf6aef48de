// Menus on the real Pico firmware.
const assert = require("node:assert/strict");
const fc = require("fast-check");
const { Model, trials, valuesOf } = require("../menu/random");
const { BREW, ENCODER, shown } = require("../menu/support");
const { describeWith } = require("../support/command");
const { lines } = require("../support/display");
const { available, changesOf, onPico } = require("../support/pico");

const START = 'var showMenu = require("CharLCD-menu").showMenu; function note(value) { print(value); }';

describeWith(available, "ESPRUINO_PICO_ELF", "a menu on the real Pico firmware", () => {
  const PANELS = ["8x2", "16x1", "16x2", "20x4", "40x2", "40x4"];
  fc.sample(trials, { seed: 15, numRuns: Number(process.env.MENU_RUNS ?? 6) }).forEach(({ source, keys }, index) => {
    const panel = PANELS[index % PANELS.length];
    it(`shows what the simulator does, after each of ${keys.length} random keys on ${panel}`, async () => {
      const model = new Model(source);
      const simulated = shown(source, { panel });
      const calls = keys.map((key) => `menu.${{ up: "move(-1)", down: "move(1)" }[key] ?? `${key}()`};`);
      const expected = calls.map((call) => [simulated.run(call), simulated.rows()][1]);
      keys.forEach((key) => model[key]());
      const seen = [];
      const { printed, violations } = await onPico(
        `${START} var items = ${source}, menu = showMenu(lcd, items); ${calls.join('print("@");')} print("@");
        items[""] = undefined; print(JSON.stringify(items) == JSON.stringify(${valuesOf(model.menu)})); menu.close();`,
        { panel, onPrint: (text, { glass }) => text.endsWith("@") && seen.push(lines(glass)) },
      );
      assert.deepEqual([seen, printed.at(-1), violations], [expected, "true", []]);
    });
  });

  it("stores accented labels, decimals and text, and reads them back", async () => {
    const { printed, glass } = await onPico(`${START}
      function items() { return { "": { store: "s.json" },
        "Głośność": { value: 0, max: 0.3, step: 0.1, wrap: true, min: 0, onchange: note },
        Tryb: { value: 0.1, choices: [0.1, 0.7] }, "Imię": { value: "Łó", length: 3 } }; }
      var menu = showMenu(lcd, items());
      [0, -1, -1, -1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0].forEach(function (by) { if (by) menu.move(by); else menu.select(); });
      showMenu(lcd, items()).close();`);
    assert.deepEqual(printed, ["0.1", "0.2", "0.3", "0.3"]);
    assert.deepEqual(lines(glass), [">Głośność        0.3", " Tryb            0.7", " Imię            Łóa", ""]);
  });

  it("follows twenty bouncing detents in a fifth of a second, through a backpack", async () => {
    const { glass, violations } = await onPico(
      `${START} var keys = require("CharLCD-input").encoder({ a: A0, b: A1, button: A2 });
      showMenu(lcd, ${BREW.replaceAll("note", "Boolean")}, keys).select(); print("!changes");`,
      {
        wiring: { bus: "i2c", scl: "B8", sda: "B9" },
        changes: changesOf(ENCODER, (sim) => sim.turn(20, 200)),
        lingerMs: 390,
      },
    );
    assert.deepEqual([lines(glass)[1], violations], [">Target    [29.5°C]", []]);
  });

  it("goes on after a callback has thrown, times out, and leaves no timer", async () => {
    const { printed, glass } = await onPico(
      `${START} var menu = showMenu(lcd, { "": { timeout: 100, home: function () { lcd.show("Home"); lcd.close(); } },
        A: function () { throw "thrown"; }, B: { format: function () { throw "lost"; } } });
      try { menu.select(); } catch (error) { print(error); }
      menu.move(1);
      setTimeout(function () { print(Object.keys(global["\\xff"].timers).length); }, 500);`,
      { lingerMs: 700 },
    );
    assert.deepEqual([printed, lines(glass)[0]], [["thrown", "1"], "Home"]);
  });
});
