// Other people's code, built by us: Espruino's own tests, and the official modules.
// ESPRUINO_SOURCE and ESPRUINO_DOCS name checkouts of Espruino and EspruinoDocs, and ESPRUINO_LINUX the interpreter.
const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { BuildError } = require("../../dist/lib/build/errors");
const { minified } = require("../../dist/lib/build/program");
const { hasBoard, onBoard, runScript } = require("../language/support/board");
const { build, inSimulator } = require("../language/support/simulator");
const { describeWith, folderWith } = require("../support/command");

const { ESPRUINO_DOCS, ESPRUINO_LINUX, ESPRUINO_SOURCE } = process.env;
const NO_LIMIT = 0;
/** Espruino's tests that ask for something that building changes. */
const CHANGED = {
  "a function's own text or scope": "function_replacewith nullish object_flat_keys tostring",
  "Unicode strings, where a Pico has bytes": "UTF8 graphics_wrapString",
  "a function being redefined in place": "settimeout_behaves_like_chromes",
  "an error from a value that is never used": "date",
  "the last digits of a 64-bit literal": "tostring2",
};
/** What would open a connection, a device or a file of this computer. */
const REACHES_OUT = /require\(\s*["'](net|http|tls|dgram|fs|TelnetServer)["']|E\.openFile|\bpath\s*:/;

const scriptsIn = (folder) =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(".js"))
    .map((name) => [name, fs.readFileSync(path.join(folder, name))]);

function onLinux(code, flags = []) {
  const cwd = folderWith({ "main.js": code });
  return spawnSync(ESPRUINO_LINUX, [...flags, "main.js"], { cwd, input: "", encoding: "latin1", timeout: 5000 });
}

/** Sorts each item by what `judge` calls it, prints the counts, and returns the names by verdict. */
async function tally(items, judge) {
  const verdicts = {};
  for (const item of items) {
    const [verdict, detail = ""] = await judge(item).catch((error) => {
      if (!(error instanceof BuildError)) throw error;
      return [/\.js:\d+: /.test(error.message) ? "refused" : "refused with no line", error.message];
    });
    (verdicts[verdict] ??= []).push(item[0]);
    if (process.env.VERBOSE && detail) console.log(`${item[0]}: ${verdict}: ${detail.replace(/^\S*\//, "")}`);
  }
  for (const [verdict, names] of Object.entries(verdicts)) console.log(`      ${names.length} ${verdict}`);
  return verdicts;
}

describeWith(ESPRUINO_SOURCE && ESPRUINO_LINUX, "ESPRUINO_SOURCE and ESPRUINO_LINUX", "Espruino's own tests", () => {
  const passes = (code) => /- PASS /.test(Object.values(onLinux(code, ["--test"]).output).join(""));

  function simulated(program) {
    const { simulation, error } = inSimulator(program, 5000);
    if (error) return ["stop in the simulator", error.message];
    return simulation.run("global.result") ? ["pass on both"] : ["differ in the simulator", "no result"];
  }

  it("still pass once they are built", async () => {
    const tests = scriptsIn(path.join(ESPRUINO_SOURCE, "tests"));
    const verdicts = await tally(tests, async ([, code]) => {
      if (REACHES_OUT.test(code)) return ["left out"];
      if (!passes(code)) return ["fail as they are"];
      const program = await build({ "main.js": code });
      return passes(minified(program).code) ? simulated(program) : ["fail once built", "no result"];
    });
    assert.equal(verdicts["refused with no line"], undefined);
    // This one sends a file through the console, in packets that the simulator does not read.
    assert.deepEqual(verdicts["differ in the simulator"], ["test_packet_transfer.js"]);
    const known = Object.values(CHANGED).flatMap((names) => names.split(" ").map((name) => `test_${name}.js`));
    assert.deepEqual(verdicts["fail once built"].toSorted(), known.toSorted());
  }).timeout(NO_LIMIT);
});

describeWith(ESPRUINO_DOCS && ESPRUINO_LINUX, "ESPRUINO_DOCS and ESPRUINO_LINUX", "the official modules", () => {
  const listing = (name) =>
    `var m = require("${name}"); print("<" + typeof m + " " + Object.keys(m).filter(function (key) { return key != "prototype"; }).sort() + ">");`;
  const exportsIn = (printed) => /<\w+ [^<>]*>/.exec(printed)?.[0];

  it("export the same names when bundled as when the interpreter loads them itself", async () => {
    const modules = ["devices", "modules"].flatMap((folder) => scriptsIn(path.join(ESPRUINO_DOCS, folder)));
    const folder = folderWith(Object.fromEntries(modules.map(([name, code]) => [`modules/${name}`, code])));
    const sources = new Map(modules.map(([name, code]) => [path.basename(name, ".js"), code]));
    /** A module, after those that it requires, as files of Storage. */
    const storing = (name, seen = new Set()) => {
      if (!sources.has(name) || seen.has(name)) return [];
      seen.add(name);
      const required = [...`${sources.get(name)}`.matchAll(/require\(["']([\w-]+)["']\)/g)];
      return [...required.flatMap(([, other]) => storing(other, seen)), [name, sources.get(name).toString("latin1")]];
    };
    const caching = (name) =>
      storing(name)
        .map(([each, text]) => `Modules.addCached("${each}", atob("${btoa(text)}"));\n`)
        .join("");
    async function judgedByPico(name, program, simulated) {
      if (!hasBoard) return ["load in the simulator, but not on Linux even as they are"];
      const expected = exportsIn(
        (await runScript(`echo(0);\n${listing(name)}\nprint("@end");\n`, storing(name))).answer,
      );
      const built = exportsIn((await onBoard(program)).answer);
      if (!expected && built && built === exportsIn(simulated)) return ["load only once built", built];
      if (built !== expected) return ["differ once built", `${built} for ${expected} on a Pico`];
      return exportsIn(simulated) === expected
        ? ["are the same on a Pico and in the simulator", expected]
        : ["differ in the simulator", `${simulated} for ${expected} on a Pico`];
    }
    const verdicts = await tally(modules, async ([file]) => {
      const name = path.basename(file, ".js");
      const expected = exportsIn(onLinux(caching(name) + listing(name)).stdout);
      // By their bare names, these two would be this project's own and the firmware's.
      const program = await build(
        { "main.js": listing(["HD44780", "crypto"].includes(name) ? `${folder}/modules/${file}` : name) },
        folder,
      );
      const { answer, error } = inSimulator(program);
      // Most of these name a Pico's pins as they load.
      if (!expected) return error ? ["load on neither", error.message] : judgedByPico(name, program, answer);
      const built = exportsIn(onLinux(minified(program).code).stdout);
      if (built !== expected) return ["differ once built", `${built} for ${expected}`];
      if (error) return ["stop in the simulator", error.message];
      return exportsIn(answer) === expected ? ["are the same on both"] : ["differ in the simulator", answer];
    });
    for (const verdict of ["refused with no line", "differ once built", "differ in the simulator"])
      assert.equal(verdicts[verdict], undefined, verdict);
  }).timeout(NO_LIMIT);
});
