// Builds a program, and runs it as `charlcd sim` does.
const path = require("node:path");
const { createSimulation } = require("espruino-charlcd/sim");
const { compileProgram } = require("../../../dist/lib/build/program");
const { ProgramError, blaming, startProgram } = require("../../../dist/lib/host-sim/program-runner");
const { folderWith } = require("../../support/command");
const { RUN_MS, SAY, UNCAUGHT, answerOf } = require("./answer");

/** The first of the files is the program. The working folder, where modules/ is looked for, is theirs by default. */
async function build(files, workingFolder) {
  const folder = folderWith(files);
  const before = process.cwd();
  process.chdir(workingFolder ?? folder);
  try {
    return await compileProgram(path.join(folder, Object.keys(files)[0]));
  } finally {
    process.chdir(before);
  }
}

/** Returns the answer, and the error that ended the program if one did. */
function inSimulator(program) {
  const simulation = createSimulation({ board: "pico" });
  const lines = [];
  simulation.board.onPrint = (line) => lines.push(...line.split(/\r?\n/));
  simulation.run(SAY);
  try {
    startProgram(simulation, program);
    blaming(program, () => simulation.advance(RUN_MS));
    return { answer: answerOf(lines) };
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
    return { answer: answerOf([...lines, UNCAUGHT]), error };
  }
}

module.exports = { build, inSimulator };
