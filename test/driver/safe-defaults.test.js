// Where a default could harm something, it is the careful one; and where none suits everyone, there is none.
const assert = require("node:assert/strict");
const sim = require("espruino-charlcd/sim");
const { lasts, lines, simulate } = require("../support/display");

describe("a config with no panel", () => {
  it("gets the slowest timing of all the datasheets", () => {
    const { timing, times } = simulate().display.panel;
    assert.deepEqual([timing.tcycE, times.data, times.clear], [1200, 46e3, 1640e3]);
    const frame = (simulation) => lasts(simulation, () => simulation.lcd.show(Array(4).fill("x".repeat(20))));
    assert.ok(frame(simulate()) > frame(simulate({ panel: "NC2004A" })));
  });
});
