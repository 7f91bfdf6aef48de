// Random programs, on the real firmware and in the simulator. SEED and PROGRAMS choose others, or more.
const assert = require("node:assert/strict");
const { describeWith } = require("../support/command");
const { hasBoard, onBoard } = require("./support/board");
const { FIRST_LINE, expressions, programOf } = require("./support/generator");
const { build, inSimulator } = require("./support/simulator");

const { SEED = 1, PROGRAMS = 2 } = process.env;
const COUNT = 100;

/** Leaves out each expression at whose line the simulator stops. */
async function compare(name, list) {
  const program = await build({ [name]: programOf(list) });
  const { answer, error } = inSimulator(program);
  if (error) {
    const [, line] = /main\.[jt]s:(\d+): .*a board's/.exec(error.message) ?? assert.fail(error.message);
    return compare(name, list.toSpliced(line - FIRST_LINE, 1));
  }
  const lines = (printed) => printed.split(" | ").map((value, at) => `${list[at]} gives ${value}`);
  assert.ok(list.length > COUNT * 0.8);
  assert.equal(lines(answer).length, list.length);
  assert.deepEqual(lines(answer), lines((await onBoard(program)).answer));
}

describeWith(hasBoard, "ESPRUINO_PICO_ELF", "the simulator gives the board's answers to a random program", () => {
  for (let seed = Number(SEED); seed < Number(SEED) + Number(PROGRAMS); seed++)
    for (const name of ["main.js", "main.ts"])
      it(`as ${name}, with seed ${seed}`, () => compare(name, expressions({ seed, count: COUNT, depth: 3 })));
});
