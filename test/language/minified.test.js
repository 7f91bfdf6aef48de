const assert = require("node:assert/strict");
const path = require("node:path");
const vm = require("node:vm");
const { compileProgram, minified } = require("../../dist/lib/build/program");
const { folderWith } = require("../support/command");

const built = async (lines) =>
  minified(await compileProgram(path.join(folderWith({ "main.ts": lines.join("\n") }), "main.ts")));

function failure(program) {
  try {
    vm.runInNewContext(program.code, { print() {} }, "short");
  } catch ({ message, stack }) {
    const [, line, column] = /short:(\d+):(\d+)/.exec(stack).map(Number);
    const place = { line, column: column - 1 };
    return { place, text: `${path.basename(program.locate(line, column - 1))}: ${program.asWritten(message, place)}` };
  }
}

describe("an error in a minified program", () => {
  const BEFORE = ['print("\\x01\\x7f°", /\\x7f/, Math.trunc(2.5));', "function other(first: any) { print(first); }"];

  it("has the user's line and variable", async () => {
    const program = await built([...BEFORE, "function run(callback: any) {", "  callback();", "}", "run(1);"]);
    const { place, text } = failure(program);
    assert.equal(text, "main.ts:4: callback is not a function");
    const short = /^\w+/.exec(program.code.slice(place.column))[0];
    assert.equal(program.asWritten(`Function "${short}" not found!`, place), 'Function "callback" not found!');
  });

  it("names the owner of a method, and its key", async () => {
    const program = await built([
      ...BEFORE,
      "function run(all: any, key: string) {",
      "all[key]();",
      "}",
      "run({}, 'k');",
    ]);
    assert.equal(failure(program).text, "main.ts:4: all[key] is not a function");
  });
});
