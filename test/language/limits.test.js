const assert = require("node:assert/strict");
const { minified } = require("../../dist/lib/build/program");
const { build, inSimulator } = require("./support/simulator");

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at + 1)).join("\n");
const branches = (count) =>
  `const x = getTime() < 0 ? 0 : 3; if (!x) say("é");\n${lines(count, (at) => `else if (x == ${at}) say(${at});`)}`;

describe("nesting", () => {
  it("is built and run up to its limit", async () => {
    const program = await build({ "main.ts": branches(490) });
    await minified(program);
    assert.equal(inSimulator(program).answer, "3");
  });

  it("is refused beyond it, with a line", async () => {
    for (const source of [branches(2000), `say(${"[".repeat(3000)}"é"${"]".repeat(3000)});`])
      for (const name of ["main.ts", "main.js"])
        await assert.rejects(build({ [name]: source }), /main\.[jt]s:\d+: this is nested more than 500 deep/);
  });
});
