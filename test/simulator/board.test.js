const assert = require("node:assert/strict");
const { createSimulation } = require("espruino-charlcd/sim");
const { lasts } = require("../support/display");

describe("the simulated board", () => {
  it("offers only what Espruino has", () => {
    const { run } = createSimulation();
    for (const missing of ["Map", "Set", "Symbol", "Buffer", "''.normalize", "[].flat", "Math.trunc"])
      assert.equal(run(`typeof ${missing}`), "undefined", missing);
    assert.throws(() => run('require("path")'), /Module path not found/);
  });

  it("puts the lowest bit of a list on its last pin", () => {
    const { run, board } = createSimulation();
    run("digitalWrite([A0, A1, A2], 1)");
    assert.deepEqual(
      ["A0", "A1", "A2"].map((name) => board.pins.get(name).level),
      [false, false, true],
    );
  });

  it("shifts out further bits on repeat, then the sign, to at most eight pins", () => {
    const { run, board } = createSimulation();
    const after = (value) => (run(`shiftOut([A0], { repeat: 40 }, ${value})`), board.pins.get("A0").level);
    assert.deepEqual([after(0x7fffffff), after(-0x80000000)], [false, true]);
    assert.throws(() => run("shiftOut([A0, A1, A2, A3, A4, A5, A6, A7, A8], {}, 0)"), /Too many pins/);
  });

  it("runs timers in order on the virtual clock, whatever setTime does", () => {
    const { run, advance } = createSimulation();
    run(
      "var log = ''; setInterval(function () { log += 'i'; }, 400); setTimeout(function () { log += 't'; setTime(-1e6); }, 500);",
    );
    advance(1300);
    assert.equal(run("log"), "itii");
  });

  it("has a coarse clock for two seconds, as a Pico does", () => {
    const { run, advance } = createSimulation({ speed: 100 });
    const tick = () => run("var t = getTime(); while (getTime() == t); getTime() - t") * 1e6;
    assert.equal(Math.round(tick()), 31);
    advance(2000);
    assert.ok(tick() < 3);
  });

  it("charges a Pico for each byte that nothing acknowledges, an ESP32 nothing, and tells software I2C nothing", () => {
    const write = (board, bus, bytes) => {
      const simulation = createSimulation({ board });
      simulation.run(`var bus = ${bus}; bus.setup({ scl: ${board === "pico" ? "B8, sda: B9" : "D22, sda: D21"} });`);
      const milliseconds = lasts(simulation, () =>
        simulation.run(`var threw = false; try { bus.writeTo(0x27, ${bytes}); } catch (e) { threw = true; }`),
      );
      return [Math.round(milliseconds / 100) / 10, simulation.run("threw")];
    };
    assert.deepEqual(write("pico", "I2C1", "0"), [0.9, true]);
    assert.deepEqual(write("pico", "I2C1", "0, 0, 0, 0"), [2.4, true]);
    assert.deepEqual(write("esp32", "I2C1", "0"), [0, true]);
    assert.deepEqual(write("pico", "new I2C()", "0"), [0, false]);
  });

  it("lets a test press a button", () => {
    const { run, advance, board } = createSimulation();
    run("var presses = 0; setWatch(function () { presses++; }, BTN, { repeat: true, edge: 'rising' });");
    for (const level of [true, false, true]) board.pins.get("C13").apply(level);
    advance(1);
    assert.equal(run("presses"), 2);
  });
});
