// A menu beside the rest of a program.
const assert = require("node:assert/strict");
const { shown } = require("./support");

describe("a menu beside the screen saver", () => {
  function saved() {
    const menu = shown("{ Pump: { value: false, onchange: note } }", { panel: "grove-rgb" });
    menu.run('var saver = require("CharLCD-widgets").screenSaver(lcd, 1000)');
    return menu;
  }

  it("takes a key on a dark glass only to wake it", () => {
    const { sim, type, heard } = saved();
    sim.advance(1100);
    assert.equal(sim.glass.backlight, false);
    assert.deepEqual([type("select")[0], sim.glass.backlight, heard()], [">Pump        Off", true, []]);
    assert.deepEqual([type("select")[0], heard()], [">Pump         On", [true]]);
  });

  it("stays lit for a key that changes nothing, and for good once the saver is stopped", () => {
    const { sim, run, type } = saved();
    sim.advance(700);
    type("down");
    sim.advance(700);
    assert.equal(sim.glass.backlight, true);
    run("saver.stop()");
    type("down");
    sim.advance(1100);
    assert.equal(sim.glass.backlight, true);
  });
});

describe("a menu beside other files and keys", () => {
  it("will not store its values over the program or the driver", () => {
    for (const store of [".bootcde", "CharLCD", "CharLCD-core"])
      assert.throws(() => shown(`{ "": { store: "${store}" } }`), /store must be a file of its own/);
  });

  it("refuses a list of devices, which it would never hear", () => {
    assert.throws(() => shown("{}").run("showMenu(lcd, {}, [keys, keys])"), /keys must be a device/);
  });
});
