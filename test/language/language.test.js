const assert = require("node:assert/strict");
const { BuildError } = require("../../dist/lib/build/errors");
const { describeWith } = require("../support/command");
const { hasBoard, onBoard } = require("./support/board");
const { readTopics } = require("./support/cases");
const { inNode } = require("./support/node");
const { build, inSimulator } = require("./support/simulator");

async function messageFrom(files) {
  try {
    return inSimulator(await build(files)).error?.message ?? "nothing stopped it";
  } catch (error) {
    if (error instanceof BuildError) return error.message;
    throw error;
  }
}

async function checkStop({ files, stop: { file, line, advice } }) {
  const message = await messageFrom(files);
  assert.ok(message.includes(`${file}:${line}: `) && message.includes(advice), message);
}

async function checkAnswer({ name, files }, { answers, isPlainJavaScript }) {
  assert.ok(answers[name], "the board's answer is missing; run test/language/record.js");
  if (isPlainJavaScript) assert.equal(answers[name], await inNode(files), "the board differs from JavaScript");
  const { answer, error } = inSimulator(await build(files));
  assert.equal(answer, answers[name], error && `${answer}: ${error.message}`);
}

const topics = readTopics();

describe("the simulator answers as the board does", () => {
  for (const topic of topics) {
    describe(topic.name, () => {
      for (const item of topic.cases) it(item.name, () => (item.stop ? checkStop(item) : checkAnswer(item, topic)));
    });
  }
});

describeWith(hasBoard, "ESPRUINO_PICO_ELF", "the recorded answers are still the board's", () => {
  for (const { name: topic, cases, answers } of topics) {
    describe(topic, () => {
      for (const { name, files } of cases.filter(({ stop }) => !stop))
        it(name, async () => assert.equal((await onBoard(await build(files))).answer, answers[name]));
    });
  }
});
