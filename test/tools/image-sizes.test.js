// What `flash` would store for each example, on its own config.
const assert = require("node:assert/strict");
const { programImage } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { listExamples, setupOf } = require("../../dist/lib/cli/examples");

/** In bytes. Raise one only for a feature that is worth its room in every such program. */
const CEILINGS = {
  brew: 30300,
  clock: 23200,
  "ds18b20-thermostat": 20500,
  hello: 22900,
  "keypad-game": 22900,
  languages: 19700,
  starter: 19000,
  "system-monitor": 25400,
  thermostat: 23300,
};

describe("the image of an example", () => {
  for (const example of listExamples()) {
    const ceiling = CEILINGS[example.name];
    it(`${example.name} takes at most ${ceiling} bytes`, async () => {
      const { files } = await programImage(setupOf(example), await compileProgram(example.program));
      const bytes = [...files.values()].join("").length;
      assert.ok(bytes <= ceiling, `it takes ${bytes}${ceiling ? "" : ", and needs a row in CEILINGS"}`);
    });
  }
});
