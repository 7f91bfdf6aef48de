const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
const CHARLCD = path.join(ROOT, "bin/charlcd.js");
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "charlcd-test-")));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files in it. */
function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(scratch, "project-"));
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}

const config = (settings) => ({ "espruino.config.js": `module.exports = ${JSON.stringify(settings)};` });

/** Starts a command. Its `stdout` and `stderr` grow as it runs, and `until` waits for a pattern in either. */
function start(command, args, { cwd = scratch, env, detached } = {}) {
  const child = spawn(command, args, { cwd, detached, env: { ...process.env, ...env } });
  const running = { child, stdout: "", stderr: "", ended: once(child, "close").then(([status]) => status) };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (running[name] += text));
  child.stdin.on("error", () => undefined);
  running.until = (pattern) =>
    eventually(
      () => pattern.exec(running.stdout + running.stderr),
      () => running.stdout + running.stderr,
    );
  return running;
}

async function eventually(find, describe = () => "") {
  for (let tries = 0; tries < 1500; tries++) {
    const found = await find();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`never happened: ${find}\n${describe()}`);
}

async function run(command, args, { input = "", ...options } = {}) {
  const running = start(command, args, options);
  running.child.stdin.end(input);
  const status = await running.ended;
  return { status, stdout: running.stdout, stderr: running.stderr };
}

const charlcd = (args, options) => run(process.execPath, [CHARLCD, ...args], options);

function isInstalled(program) {
  return process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, program))
    .find((file) => fs.existsSync(file));
}

/** `describe`, which is skipped and says why when something that it needs is missing. */
function describeWith(needed, what, title, suite) {
  return needed ? describe(title, suite) : describe.skip(`${title} (needs ${what})`, suite);
}

module.exports = { CHARLCD, ROOT, charlcd, config, describeWith, eventually, folderWith, isInstalled, run, start };
