// Holds what the simulator predicts against the real firmware, on programs that its prices were not fitted to.
const assert = require("node:assert/strict");
const { inSimulator, onBoard } = require("../../benchmark/cost/runs");
const { available } = require("../../benchmark/pico-emu/emulator");
const { describeWith } = require("../support/command");

const WORK = {
  "records in a ring": `for (var i = 0; i < 60; i++) { kept.push({ time: i * 1000.5, name: "pump" + i, on: i > 4 }); if (kept.length > 40) kept.shift(); }`,
  closures: `function counter(start) { var count = start; return function (step) { return count += step; }; }
    for (var i = 0; i < 40; i++) kept[i] = counter(i), kept[i](2);`,
  "a filter over a typed array": `var samples = kept[0] = new Float32Array(400), level = 0;
    for (var i = 0; i < 100; i++) samples[i] = level += 0.1 * (Math.sin(i / 9) - level);`,
  "lines of text": `for (var i = 0; i < 25; i++) kept.push(("T=" + (i * 1.37).toFixed(1) + ";H=" + i).split(";").join(" ").padEnd(40));`,
  "instances of a class": `class Zone { constructor(name) { this.name = name; this.set = 20; } wants(now) { return now < this.set - 0.5; } }
    for (var i = 0; i < 40; i++) kept.push(new Zone("zone " + i)), kept[i].wants(i);`,
};

const RECURSIONS = {
  "plain calls": "function down(n) { STOP return down(n + 1) + 1; }",
  "calls from a loop": "function down(n) { STOP for (var i = 0; i < 1; i++) { if (n >= 0) { down(n + 1); } } }",
  getters: "function down(n) { STOP return { get next() { return down(n + 1) + 1; } }.next; }",
  "calls from a callback": "function down(n) { STOP return [n].map(function (m) { return down(m + 1); }); }",
};

const within = (factor, predicted, real) =>
  assert.ok(predicted < real * factor && predicted > real / factor, `${predicted} is predicted, and ${real} is real`);

describeWith(available, "ESPRUINO_PICO_ELF", "the simulator's predictions, on the emulated Pico", () => {
  for (const [title, work] of Object.entries(WORK))
    it(`give the RAM and the time of ${title}`, async () => {
      const files = [
        [
          ".bootcde",
          `var kept = []; function work() { ${work} } print(0); work(); print(1); print(process.memory().usage);`,
        ],
      ];
      const figures = (lines) => ({ time: lines.at(-2).time - lines.at(-3).time, blocks: Number(lines.at(-1).text) });
      const [real, predicted] = [await onBoard(files), inSimulator(files)].map(figures);
      within(1.15, predicted.blocks, real.blocks);
      within(1.5, predicted.time, real.time);
    });

  for (const [title, down] of Object.entries(RECURSIONS))
    it(`stop ${title} a little before the stack is full`, async () => {
      const files = (depth) => [[".bootcde", `${down.replace("STOP", `if (n == ${depth}) return;`)} down(0);`]];
      const { message } = await (async () => inSimulator(files(999)))().catch((error) => error);
      const depth = Number(/holds about (\d+) such calls/.exec(message)[1]) / (/map|get/.test(down) ? 2 : 1);
      await onBoard(files(Math.floor(depth)));
      await assert.rejects(onBoard(files(Math.ceil(depth * 1.5))), /recursion/);
    });
});
