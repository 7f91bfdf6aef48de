const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const config = require("../espruino.config.js");

async function brewAt(celsius) {
  const setup = ({ board }) => (board.pins.get("A5").analog = celsius / 330);
  const sim = await simulateProgram(path.join(__dirname, "../main.ts"), { ...config, panel: "20x4", setup });
  const relays = () => ["B13", "B14", "B15"].map((pin) => sim.board.pins.get(pin).level);
  return { sim, relays, rows: () => sim.glass.rows.map((row) => row.trimEnd()) };
}

describe("the brew controller", () => {
  it("starts on its home screen, and heats cold wort", async () => {
    const { relays, rows } = await brewAt(15);
    assert.deepEqual(rows(), ["Pale ale", "15.0°C → 19.5°C", "Heating", "0 h"]);
    assert.deepEqual(relays(), [true, false, false]);
  });

  it("takes a target and a mode from the knob, and keeps them through a power cut", async () => {
    const { sim, relays, rows } = await brewAt(15);
    for (const step of ["select", "select", -15, "select", 2, "select", 1, "select"])
      (step === "select" ? sim.press : sim.turn)(step);
    assert.deepEqual(rows(), ["Brew", " Target      12.0°C", " Wort        15.0°C", ">Mode         Cool v"]);
    sim.powerCycle();
    assert.deepEqual(rows().slice(1, 3), ["15.0°C → 12.0°C", "Cooling"]);
    assert.deepEqual([relays(), sim.violations], [[false, true, false], []]);
  });

  it("returns to its home screen when it is left alone", async () => {
    const { sim, rows } = await brewAt(20);
    sim.turn(1);
    assert.equal(rows()[0], "Brew");
    sim.advance(15000);
    assert.deepEqual(rows().slice(0, 3), ["Pale ale", "20.0°C → 19.5°C", "Idle"]);
  });
});
