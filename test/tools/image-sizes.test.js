// What `flash` would store for each example, on its own config.
const assert = require("node:assert/strict");
const { programImage, storedBytes } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { listExamples, setupOf } = require("../../dist/lib/cli/examples");
const { BOARDS } = require("../../dist/lib/config/boards");

describe("the image of an example", () => {
  for (const example of listExamples()) {
    it(`${example.name} leaves its board room for its files, with the methods that its config promises`, async () => {
      const setup = setupOf(example);
      const { files, squeezed } = programImage(setup, await compileProgram(example.program));
      const free = BOARDS[setup.board].storageBytes - storedBytes(files);
      assert.ok(free >= 2048 && !squeezed, `${free} bytes are free`);
    });
  }
});
