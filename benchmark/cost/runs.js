// Boots the same Storage on the emulated Pico and in the simulator. Each gives the printed lines, with their times in ns.
const { createSimulation } = require("espruino-charlcd/sim");
const { emulate } = require("../pico-emu/emulator");

/** A line that begins with "!stack" also gets the bytes of stack in use. */
async function onBoard(files, lingerMs = 1) {
  const lines = [];
  const flags = ["--limit-ms", 600000, "--linger-ms", lingerMs];
  await emulate("echo(0);\nload();\n", { files, flags }, (event) => {
    const [, time, kind, text] = /^(\d+) (\w+) (.*)/s.exec(event);
    if (kind === "console") lines.push({ time: Number(time), text });
    if (kind === "stack") lines.at(-1).stack = Number(text);
  });
  const error = lines.findIndex(({ text }) => /Uncaught|ERROR/.test(text));
  if (error >= 0)
    throw new Error(
      lines
        .slice(error, error + 8)
        .map(({ text }) => text)
        .join("\n"),
    );
  return lines;
}

function inSimulator(files, lingerMs = 1) {
  const { board } = createSimulation({
    storage: Object.fromEntries(files.map(([name, text]) => [name, Buffer.from(text, "latin1")])),
  });
  const lines = [];
  board.onPrint = (text) => lines.push({ time: board.clock.now, text, stack: board.stackInUse() });
  board.boot();
  board.advance(lingerMs);
  return lines;
}

module.exports = { inSimulator, onBoard };
