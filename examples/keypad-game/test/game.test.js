const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const config = require("../espruino.config.js");

const start = () => simulateProgram(path.join(__dirname, "../main.ts"), config);

/** Heads for the lane of the nearest lorry, or for the other one. */
function drive(sim, milliseconds, { reckless = false } = {}) {
  for (let time = 0; time < milliseconds && !sim.glass.rows[0].startsWith("Crash"); time += 150) {
    const [upper, lower] = sim.glass.rows.map((row) => `${row.slice(1).padEnd(20)}=`.search(/[[=]/));
    sim.press(upper < lower === reckless ? "up" : "down", 50);
  }
}

describe("the keypad game", () => {
  it("waits for select", async () => {
    const sim = await start();
    sim.press("down");
    assert.match(sim.glass.rows[1], /^Select: start/);
  });

  it("scores for each lorry that is passed, and starts again after a crash", async () => {
    const sim = await start();
    sim.press("select");
    drive(sim, 10_000);
    assert.doesNotMatch(sim.glass.rows[0], /Crash/);
    drive(sim, 10_000, { reckless: true });
    assert.match(sim.glass.rows[0], /^Crash! Score [3-6] /);
    sim.press("select");
    assert.match(sim.glass.rows.join("|"), /\[(\||$)/);
    assert.deepEqual(sim.violations, []);
  });
});
