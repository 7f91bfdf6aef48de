// Runs a program as the language means it: Node's own engine, with only the types taken out.
const path = require("node:path");
const vm = require("node:vm");
const esbuild = require("esbuild");
const { folderWith } = require("../../support/command");
const { RUN_MS, SAY, UNCAUGHT, answerOf } = require("./answer");

/** Timers on a clock that jumps, so that no test waits. */
function virtualTimers() {
  const pending = new Map();
  let [now, lastId] = [0, 0];
  const setter =
    (repeats) =>
    (callback, delay = 0, ...values) => {
      pending.set(++lastId, { due: now + delay, every: repeats && delay, run: () => callback(...values) });
      return lastId;
    };
  const clear = (id) => void pending.delete(id);
  return {
    globals: { setTimeout: setter(false), setInterval: setter(true), clearTimeout: clear, clearInterval: clear },
    takeNext() {
      const [id, timer] = [...pending].sort(([, a], [, b]) => a.due - b.due)[0] ?? [];
      if (!timer || timer.due > RUN_MS) return undefined;
      now = timer.due;
      if (timer.every) timer.due += timer.every;
      else pending.delete(id);
      return timer.run;
    },
  };
}

async function withoutTypes(files) {
  const [entry, ...others] = Object.keys(files);
  const options = { logLevel: "silent", tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } } };
  if (others.length === 0) return (await esbuild.transform(files[entry], { ...options, loader: "ts" })).code;
  const folder = folderWith(files);
  const bundling = { bundle: true, write: false, format: "esm", nodePaths: [path.join(folder, "modules")] };
  return (await esbuild.build({ ...options, ...bundling, entryPoints: [path.join(folder, entry)] })).outputFiles[0]
    .text;
}

async function inNode(files) {
  const lines = [];
  const timers = virtualTimers();
  const globals = {
    ...timers.globals,
    structuredClone,
    console: { log: (line) => lines.push(...line.split(/\r?\n/)) },
  };
  const context = vm.createContext(globals, { microtaskMode: "afterEvaluate" });
  globals.fail = () => lines.push(UNCAUGHT);
  // The function gives a program its top-level await.
  vm.runInContext("queueMicrotask = (task) => void Promise.resolve().then(task)", context);
  vm.runInContext(`${SAY};(async () => {${await withoutTypes(files)}\n})().catch(() => fail())`, context);
  while ((globals.task = timers.takeNext())) vm.runInContext("try { task() } catch { fail() }", context);
  return Buffer.from(answerOf(lines)).toString("latin1");
}

module.exports = { inNode };
