// Builds a program, and runs it as `charlcd sim` does.
const path = require("node:path");
const { ProgramError, createSimulation } = require("espruino-charlcd/sim");
const { programImage } = require("../../../dist/lib/build/image");
const { compileProgram } = require("../../../dist/lib/build/program");
const { launch } = require("../../../dist/lib/host-sim/launch");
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
function inSimulator(program, milliseconds = RUN_MS) {
  const simulation = createSimulation({ board: "pico" });
  const lines = [];
  simulation.board.onPrint = (line) => lines.push(...line.split(/\r?\n/));
  simulation.run(SAY);
  try {
    launch(simulation, { ...program, ...programImage(simulation.setup, program) });
    simulation.advance(milliseconds);
    return { answer: answerOf(lines), simulation };
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
    return { answer: answerOf([...lines, UNCAUGHT]), error };
  }
}

module.exports = { build, inSimulator };
