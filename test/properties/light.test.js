const assert = require("node:assert/strict");
const fc = require("fast-check");
const { lines, simulate } = require("../support/display");
const { LIGHTS } = require("../support/lights");

const channel = fc.oneof(fc.constantFrom(0, 1, 255), fc.nat(255));
const step = fc.record({
  levels: fc.tuple(channel, channel, channel),
  mishap: fc.constantFrom("none", "refresh", "brown-out"),
});

/** What each kind can make of a colour. */
const inColour = (levels) => levels;
const dimmed = (levels) => levels.map(() => Math.max(...levels));
const switched = (levels) => dimmed(levels).map((level) => level && 255);
const NEAREST = { "#804000": inColour, "#808080": dimmed, "#ffffff": switched };

describe("after any colours and mishaps", () => {
  for (const [name, { options, amber }] of Object.entries(LIGHTS)) {
    it(`the light is within a step of the nearest, dark only where asked, and the text stands: ${name}`, () => {
      const { lcd, display, faults, glass } = simulate(options);
      lcd.print("steady");
      const holds = ({ levels, mishap }) => {
        lcd.backlight(`#${Buffer.from(levels).toString("hex")}`);
        if (mishap === "brown-out") faults.brownOut();
        if (mishap !== "none") lcd.refresh();
        NEAREST[amber](levels).forEach((level, index) => {
          assert.ok(Math.abs(display.light[index] - level / 255) < 1 / 192);
          assert.equal(display.light[index] === 0, level === 0);
        });
        assert.equal(lines(glass)[0], "steady");
      };
      fc.assert(fc.property(step, holds), { seed: 1, numRuns: 20 });
    });
  }
});
