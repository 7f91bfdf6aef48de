// Runs a program on the real Pico firmware, under an emulator, from Storage as `charlcd flash` leaves it.
const { available: hasBoard, emulate } = require("../../../benchmark/pico-emu/emulator");
const { programImage } = require("../../../dist/lib/build/image");
const { resolveSetup } = require("../../../dist/lib/config/validate");
const { RUN_MS, SAY, UNCAUGHT, answerOf } = require("./answer");

const END = "@end";

// An idle emulator is slower than a board, so this says when the program's own timers have run out.
// Its last wait is for the promises that the last of them settled.
const WATCH = `(function(until){setTimeout(function look(){
  if (getTime() < until && Object.keys(global["\\xff"].timers).length > 1) setTimeout(look, 5); else setTimeout(print, 5, "${END}");
}, 5)})(getTime() + ${RUN_MS / 1000})`;

/** Returns the answer, and all that the board printed. Each program has an emulator, and so a Storage, of its own. */
async function runScript(script, files = []) {
  const printed = [];
  await emulate(script, { files, flags: ["--limit-ms", 15000, "--linger-ms", RUN_MS + 20] }, (event) => {
    const [, line] = /^\d+ console (.*)/s.exec(event) ?? [];
    if (line === END) return false;
    if (line !== undefined) printed.push(line);
  });
  const failure = printed.findIndex((line) => line.startsWith(UNCAUGHT));
  return { answer: answerOf(failure < 0 ? printed : [...printed.slice(0, failure), UNCAUGHT]), printed };
}

async function onBoard(program) {
  const { files } = programImage(resolveSetup({ board: "pico" }), program);
  // The emulator types 32 characters at a time, and the blanks keep the watch from arriving before the restart.
  return runScript(`echo(0);\nload();\n${" ".repeat(64)}\n${WATCH};\n`, [[".boot0", SAY], ...files]);
}

module.exports = { hasBoard, onBoard, runScript };
