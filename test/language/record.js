// Runs cases on the real firmware, and writes its answers beside them. See README.md.
const fs = require("node:fs");
const { parseArgs } = require("node:util");
const { hasBoard, onBoard } = require("./support/board");
const { readTopics } = require("./support/cases");
const { build } = require("./support/simulator");

async function ask({ name, files }) {
  const { answer, printed } = await onBoard(await build(files));
  console.log(`${name}: ${printed.join(" | ")}`);
  return answer;
}

async function record(topic, { onlyNew }) {
  const answers = {};
  for (const item of topic.cases.filter(({ stop }) => !stop))
    answers[item.name] = (onlyNew ? topic.answers[item.name] : undefined) ?? (await ask(item));
  fs.writeFileSync(topic.answersFile, `${JSON.stringify(answers, null, 2)}\n`);
}

async function main() {
  if (!hasBoard) throw new Error("set ESPRUINO_PICO_ELF; see docs/architecture.md");
  const { values, positionals } = parseArgs({ options: { new: { type: "boolean" } }, allowPositionals: true });
  const topics = readTopics().filter(({ name }) => positionals.length === 0 || positionals.includes(name));
  if (topics.length === 0) throw new Error("no such topic; name one as in javascript/classes");
  for (const topic of topics) await record(topic, { onlyNew: values.new });
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
