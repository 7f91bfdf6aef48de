// What was written for a release keeps working. The folders beside this file hold the examples of 12578b7 and its
// manual, and answers.json what that release made of them. configs-b2f610e.json has both for the configs of b2f610e.
// Change none of them to suit newer code.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { simulate, simulateProgram } = require("espruino-charlcd/sim");
const { loadSetup } = require("../../dist/lib/config/load");
const { commands } = require("../../dist/lib/cli/command-line");
const { folderWith } = require("../support/command");
const { programs, configs, flags } = require("./answers.json");

/** `actual`, without the keys that `expected` does not have. */
function asFarAs(expected, actual) {
  if (typeof expected !== "object" || Array.isArray(expected)) return actual;
  return Object.fromEntries(Object.keys(expected).map((key) => [key, asFarAs(expected[key], actual?.[key])]));
}

describe("written for the release", () => {
  const workingFolder = process.cwd();
  before(() => process.chdir(path.join(__dirname, "programs")));
  after(() => process.chdir(workingFolder));

  for (const [file, { config, ms, rows }] of Object.entries(programs)) {
    it(`the program ${file} shows what it did`, async () => {
      const { glass, advance, violations } = await simulateProgram(file, config);
      advance(ms);
      assert.deepEqual([glass.rows, violations], [rows, []]);
    });
  }

  function checkConfig(folder, expected) {
    const setup = structuredClone(loadSetup({}, folder));
    // A config with no panel has the same glass as it had, with the slowest timing.
    const isUnnamed = !/panel/.test(fs.readFileSync(path.join(folder, "espruino.config.js"), "utf8"));
    const meant = { ...expected, options: { ...expected.options, ...(isUnnamed && { panel: "20x4" }) } };
    assert.deepEqual(asFarAs(meant, setup), meant);
    const { lcd, glass } = simulate({ board: setup.board, wiring: setup.wiring, ...setup.options });
    lcd.print("kept");
    assert.equal(glass.rows[0].trimEnd(), "kept");
  }

  for (const [name, expected] of Object.entries(configs))
    it(`the config ${name} means what it did, and connects`, () =>
      checkConfig(path.join(__dirname, "configs", name), expected));

  for (const [name, { text, setup }] of Object.entries(require("./configs-b2f610e.json")))
    it(`the config ${name} of b2f610e means what it did, and connects`, () => {
      const named = [...text.matchAll(/"([\w./-]+\.(?:m?js|ts))"/g)].map(([, file]) => [file, ""]);
      checkConfig(folderWith({ "espruino.config.js": text, ...Object.fromEntries(named) }), setup);
    });

  it("every command still has every flag", () => {
    const today = commands().commands;
    for (const [name, expected] of Object.entries(flags)) {
      const offered = today.find((command) => command.name() === name).options.map(({ long }) => long);
      assert.deepEqual(
        expected.filter((flag) => !offered.includes(flag)),
        [],
        name,
      );
    }
  });

  describe("the tests", () => {
    require("./tests/testing-1");
    require("./tests/simulator");
  });
});
