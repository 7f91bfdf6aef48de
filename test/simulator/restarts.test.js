const assert = require("node:assert/strict");
const path = require("node:path");
const { createSimulation, simulateProgram } = require("espruino-charlcd/sim");
const { folderWith } = require("../support/command");

const start = (code, options) => simulateProgram(path.join(folderWith({ "main.js": code }), "main.js"), options);
const printed = ({ serial }) => serial("USB").take().trim().split("\r\n").join(" ");

describe("starting again", () => {
  const COUNT_BOOTS = `const storage = require("Storage"), boots = (storage.readJSON("boots") || 0) + 1;
    storage.writeJSON("boots", boots); lcd.print("boot " + boots); setInterval(() => {}, 100);`;

  for (const bus of ["parallel", "i2c"]) {
    it(`a power cycle keeps Storage and nothing else, on the ${bus} bus`, async () => {
      const { glass, board, run, advance, powerCycle, violations } = await start(COUNT_BOOTS, {
        wiring: { bus },
        storage: { boots: 4 },
      });
      run("var typed = 1; LED1.set(); lcd.createChar(0, [1, 2, 3, 4, 5, 6, 7, 8])");
      advance(5000);
      powerCycle();
      assert.deepEqual([glass.rows[0].trim(), board.timers.count, violations], ["boot 6", 1, []]);
      assert.deepEqual(
        [run("typeof typed"), board.pins.get("LED1").level, run("getTime() < 1")],
        ["undefined", false, true],
      );
    });
  }

  it("load() runs the program again once the running code has finished, and reset() does not", async () => {
    const sim = await start(
      `E.on("init", () => print("init")); E.on("kill", () => print("kill"));
      function onInit() { print("onInit"); } print("top");`,
      { storage: { other: "print(__FILE__); function onInit() { print('too late'); }", ".boot1": "print('early')" } },
    );
    assert.equal(printed(sim), "top init onInit");
    sim.run("setTimeout(function () { load(); print('rest'); }, 5)");
    sim.advance(100);
    assert.equal(printed(sim), "rest kill early top init onInit");
    sim.run("reset()");
    assert.deepEqual([printed(sim), sim.run("typeof onInit")], ["kill early", "undefined"]);
    sim.run("load('other')");
    assert.equal(printed(sim), "early other");
  });

  it("save() keeps variables, timers and watches as they were", () => {
    const sim = createSimulation();
    sim.run(`var count = 1, list = [1]; function onInit() { print("init", count, list.length); }
      setInterval(function () { list.push(++count); }, 1000); setWatch(function () { print("press", count); }, BTN, true); save();`);
    sim.advance(3500);
    sim.run("var later = 1");
    sim.powerCycle();
    sim.advance(1000);
    sim.press("BTN");
    assert.deepEqual([printed(sim), sim.run("typeof later")], ["init 1 1 init 1 1 press 2", "undefined"]);
  });

  it("stops code that would save itself without end", () => {
    const { run, advance } = createSimulation();
    assert.throws(() => (run("function onInit() { save(); } save()"), advance(100)), /without end/);
  });

  it("refuses to save a flashed program, as a board does", async () => {
    await assert.rejects(start("print(1);\nsave();"), /main\.js:2: Cannot save.*needs no save/);
  });

  it("names the line of an error after a power cycle, once", async () => {
    const { powerCycle, store } = await start('print(1);\nrequire("Storage").readJSON("settings");');
    store("settings", "{");
    assert.throws(powerCycle, ({ message }) => /main\.js:2/.test(message) && message.split("main.js").length === 2);
  });
});
