// Reads the small programs of this folder. README.md describes their files.
const fs = require("node:fs");
const path = require("node:path");

const FOLDER = path.join(__dirname, "..");
const PROGRAMS = { javascript: "main.ts", espruino: "main.js" };
const STOP_MARK = /\/\/ stops: (.+)/;

/** Splits text at each line that starts with `mark`, into what comes before the first and [heading, body] pairs. */
function sections(text, mark) {
  const [opening, ...rest] = text.split(new RegExp(`^${mark} (.+)\n`, "m"));
  return [opening, rest.flatMap((heading, index) => (index % 2 ? [] : [[heading, rest[index + 1]]]))];
}

function expectedStop(files) {
  for (const [file, source] of Object.entries(files)) {
    const lines = source.split("\n");
    const index = lines.findIndex((line) => STOP_MARK.test(line));
    if (index >= 0) return { file, line: index + 1, advice: STOP_MARK.exec(lines[index])[1] };
  }
}

function readCase([name, text], program) {
  const [main, others] = sections(text, "---");
  const files = Object.fromEntries(main.trim() ? [[program, main], ...others] : others);
  return { name, files, stop: expectedStop(files) };
}

function readTopic(kind, file) {
  const name = `${kind}/${path.basename(file, ".txt")}`;
  const answersFile = path.join(FOLDER, `${name}.json`);
  return {
    name,
    isPlainJavaScript: kind === "javascript",
    cases: sections(fs.readFileSync(path.join(FOLDER, kind, file), "utf8"), "===")[1].map((item) =>
      readCase(item, PROGRAMS[kind]),
    ),
    answersFile,
    answers: fs.existsSync(answersFile) ? JSON.parse(fs.readFileSync(answersFile, "utf8")) : {},
  };
}

function readTopics() {
  return Object.keys(PROGRAMS).flatMap((kind) =>
    fs
      .readdirSync(path.join(FOLDER, kind))
      .filter((file) => file.endsWith(".txt"))
      .map((file) => readTopic(kind, file)),
  );
}

module.exports = { readTopics };
