// `node benchmark/cost/check.js [FILE OR FOLDER...]`: runs whole programs on the emulated Pico and in the simulator, and compares
// their RAM and the time of their tasks. The prices were fitted on none of them.
const path = require("node:path");
const { createSimulation } = require("espruino-charlcd/sim");
const { programImage } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { changesOf, onPico } = require("../../test/support/pico");
const { USUAL, programAt } = require("./programs");

/** Shorter tasks are mostly the time of the wrapper below. */
const SHORTEST_MS = 1;
const RUN_MS = 8000;

/** Runs before the program, on both. It times the start and every callback, and names them by how they were set. */
const STOPWATCH = `(function(){
var start=getTime(),later=setTimeout;
function report(name,since){print("@task",name,1e3*(getTime()-since))}
function timed(kind,set){return function(callback,how,more){
  var name=kind+" "+(kind=="watch"?how:how<1e3?"<1s":Math.round(how/1e3)+"s");
  return set(function(event){var since=getTime();callback(event);report(name,since)},how,more)}}
global.setInterval=timed("interval",setInterval);global.setTimeout=timed("timeout",later);global.setWatch=timed("watch",setWatch);
later(function(){report("start",start);print("!changes");later(function(){print("@ram",process.memory().usage)},${RUN_MS})},0)})()`;

function read(lines) {
  const [tasks, [before, ram]] = [new Map(), lines.join("\n").split("@ram ")];
  for (const [, name, ms] of before.matchAll(/@task (.+) (\S+)/g))
    tasks.set(name, [...(tasks.get(name) ?? []), Number(ms)]);
  return { tasks, ram: parseInt(ram) };
}

async function runBoth({ file, config, wire, act }) {
  const simulation = createSimulation({ ...config, setup: wire });
  const { board } = simulation;
  // The emulator's analogRead gives 1 unless a key moves it. Another reading would make other work.
  if (!config.input?.ladder)
    for (const pin of board.pins.wires.values()) Object.defineProperty(pin, "analog", { get: () => 1, set() {} });
  const image = programImage(simulation.setup, await compileProgram(file));
  const files = [...image.files, [".boot0", STOPWATCH]];
  const simulated = [];
  board.onPrint = (line) => simulated.push(line);
  for (const [name, text] of files) simulation.store(name, Buffer.from(text, "latin1"));
  board.boot();
  simulation.advance(1);
  act?.(simulation);
  simulation.advance(RUN_MS);

  const changes = act && changesOf(config.input, act);
  const options = { ...config, setup: wire, connect: false, modules: files, lingerMs: 2 * RUN_MS, napMs: 1, changes };
  let isOver = false;
  const onPrint = (line) => (isOver = line.includes("@ram"));
  const { printed } = await onPico("load()", { ...options, onPrint, until: () => isOver });
  return [read(printed), read(simulated)];
}

const longest = (times) => Math.max(...times);
const mean = (times) => times.reduce((sum, time) => sum + time) / times.length;
const error = (real, predicted) => `${predicted < real ? "" : "+"}${Math.round(100 * (predicted / real - 1))}%`;

async function main(places) {
  for (const place of places.length ? places : USUAL) {
    const [real, predicted] = await runBoth(programAt(place));
    console.log(`${path.basename(place)}: ${real.ram} blocks, ${error(real.ram, predicted.ram)}`);
    for (const [task, times] of real.tasks) {
      const guesses = predicted.tasks.get(task) ?? [NaN];
      const compare = (of) => `${of(times).toFixed(1)} ms, ${error(of(times), of(guesses))}`;
      if (longest(times) < SHORTEST_MS) continue;
      const calls = `${times.length} calls (${guesses.length} simulated)`;
      console.log(`  ${task.padEnd(14)} longest ${compare(longest)}; mean ${compare(mean)}; ${calls}`);
    }
  }
}

main(process.argv.slice(2));
