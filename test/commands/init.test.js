const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { mock } = require("node:test");
const { init } = require("../../dist/lib/cli/commands/init");
const { listExamples } = require("../../dist/lib/cli/examples");
const { loadSetup } = require("../../dist/lib/config/load");
const { ROOT, folderWith, run } = require("../support/command");
const { command } = require("../support/served-board");

function projectFrom(flags) {
  const folder = folderWith();
  const quiet = mock.method(console, "log", () => undefined);
  try {
    init(folder, flags);
  } finally {
    quiet.mock.restore();
  }
  return folder;
}

describe("charlcd init --example", () => {
  it("gives every example a config, its program and a test", () => {
    for (const { name, program } of listExamples()) {
      const folder = projectFrom({ example: name });
      const main = path.join(folder, loadSetup({}, folder).program);
      assert.equal(fs.readFileSync(main, "utf8"), fs.readFileSync(program, "utf8"));
      assert.match(fs.readdirSync(path.join(folder, "test")).join(), /\.test\.[cm]js/, name);
    }
  });

  async function glassOf(flags, ...args) {
    const { status, stdout, stderr } = await command(["sim", ...args], { cwd: projectFrom(flags) });
    assert.deepEqual([status, stderr], [0, ""], flags.example);
    return [...stdout.matchAll(/^│(.*)│$/gm)].map(([, row]) => row.trimEnd());
  }

  it("leaves every example ready to run, with its sensors attached", async () => {
    for (const { name } of listExamples()) {
      const glass = (await glassOf({ example: name }, "--for", "3s")).join("\n");
      assert.match(glass, /\S/, name);
      assert.doesNotMatch(glass, /no (reading|sensor)|NaN|undefined|\b0\.0°C/i, name);
    }
  });

  it("gives a small panel a clock that is whole and ticks, and a whole thermostat", async () => {
    const clock = (panel, time) => glassOf({ example: "clock", panel }, "--for", time);
    assert.deepEqual(await clock("16x2", "0.5s"), ["█▔█ █▔█･█▔█ █▔█", "█▂█ █▂█･█▂█ █▂█"]);
    assert.deepEqual(await clock("16x2", "1.5s"), ["█▔█ █▔█ █▔█ █▔█", "█▂█ █▂█ █▂█ █▂█"]);
    assert.deepEqual(await clock("8x2", "1.5s"), ["00:00:01", ""]);
    const thermostat = await glassOf({ example: "thermostat", panel: "16x2" }, "--for", "0s");
    assert.deepEqual(thermostat, ["Room 18.5°C→21°C", "Valve ██████100%"]);
  });

  // Every kind of test file once; ALL_EXAMPLES=1 tries them all.
  for (const example of process.env.ALL_EXAMPLES ? listExamples().map(({ name }) => name) : ["brew", "clock"]) {
    it(`${example} passes its test in the new project`, async () => {
      const cwd = projectFrom({ example });
      fs.mkdirSync(path.join(cwd, "node_modules"));
      fs.symlinkSync(ROOT, path.join(cwd, "node_modules/espruino-charlcd"));
      const { status, stdout } = await run(process.execPath, ["--test"], { cwd });
      assert.deepEqual([status, /pass [1-9]/.test(stdout)], [0, true], stdout);
    });
  }

  it("puts flags over the example's config, and keeps the rest", () => {
    const { options, input, wiring } = loadSetup({}, projectFrom({ example: "brew", panel: "16x2" }));
    assert.deepEqual([options.panel, input.encoder.button, wiring.bus], ["16x2", "A2", "i2c"]);
  });

  it("names the examples when there is no such one", () => {
    assert.throws(() => projectFrom({ example: "../brew" }), /only brew, clock, .*did you mean "brew"/);
  });
});
