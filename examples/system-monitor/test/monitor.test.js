const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const config = require("../espruino.config.js");
const { frame } = require("../send.js");

describe("the system monitor", () => {
  it("shows the latest figures, until they stop coming", async () => {
    const sim = await simulateProgram(path.join(__dirname, "../main.ts"), config);
    const rows = () => sim.glass.rows.map((row) => row.trimEnd());
    assert.equal(rows()[0], "Waiting for the");

    for (const load of [1.7, 0.25]) {
      sim.serial("Serial2").feed(Buffer.from(frame({ host: "attic", load, memory: 0.5, uptime: 7500 })));
      sim.advance(1000);
    }
    assert.deepEqual(rows(), ["attic", "CPU ███          25%", "RAM ██████       50%", "Up 2 h 5 min"]);

    sim.advance(5000);
    assert.deepEqual([rows(), sim.violations], [["No signal", "", "", ""], []]);
  });
});
