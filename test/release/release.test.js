// What was written for the release 12578b7 keeps working. The folders beside this file hold its examples and its
// manual's, and answers.json what that release made of them. Change none of them to suit newer code.
const assert = require("node:assert/strict");
const path = require("node:path");
const { simulate, simulateProgram } = require("espruino-charlcd/sim");
const { loadSetup } = require("../../dist/lib/config/load");
const { commands } = require("../../dist/lib/cli/command-line");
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

  for (const [name, expected] of Object.entries(configs)) {
    it(`the config ${name} means what it did, and connects`, () => {
      const setup = structuredClone(loadSetup({}, path.join(__dirname, "configs", name)));
      assert.deepEqual(asFarAs(expected, setup), expected);
      const { lcd, glass } = simulate({ board: setup.board, wiring: setup.wiring, ...setup.options });
      lcd.print("kept");
      assert.equal(glass.rows[0].trimEnd(), "kept");
    });
  }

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
    require("./tests/habits");
  });
});
