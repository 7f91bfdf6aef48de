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

describe("a backlight pin beside a ladder", () => {
  const shield = (backlightMode) => simulate({ input: { ladder: "A0" }, wiring: { backlight: "B15", backlightMode } });

  it("needs its mode", () =>
    assert.throws(shield, /wiring\.backlightMode: .*"open-drain".*"active-high".*"active-low"/));

  for (const [mode, driven] of Object.entries({ "open-drain": undefined, "active-high": true, "active-low": false }))
    it(`is lit as ${mode} says`, () => {
      const { board, glass, lcd } = shield(mode);
      assert.deepEqual([board.pins.get("B15").driven, glass.backlight], [driven, true]);
      lcd.backlight(false);
      assert.equal(glass.backlight, false);
    });
});
