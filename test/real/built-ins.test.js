const assert = require("node:assert/strict");
const { BUILT_INS } = require("../../dist/lib/build/espruino-globals");
const rp2040 = require("../../benchmark/rp2040-emu/board");
const { describeWith } = require("../support/command");
const { available, onPico } = require("../support/pico");

const sorted = (names) => [...names].sort();

// The firmware lists the members of a global or a library. Those of an instance it only confirms, name by name.
const ask = (members) => `
  function list(owner, value) { print(owner, Object.getOwnPropertyNames(value).join(" ")); }
  list("global", global);
  print("libraries", process.env.MODULES.split(",").join(" "));
  process.env.MODULES.split(",").forEach(function (name) { list(name, require(name)); });
  ${JSON.stringify([...members.keys()].filter((owner) => !owner.includes(".")))}.forEach(function (name) { list(name, global[name]); });
  var samples = { Array: [], ArrayBuffer: new ArrayBuffer(1), ArrayBufferView: new Uint8Array(1), Function: list, Number: 1, Object: {}, Pin: LED1, String: "" };
  function confirm(name, candidates) {
    var sample = name in samples ? samples[name] : { __proto__: { constructor: global[name] } };
    print(name + ".prototype", candidates.split(" ").filter(function (member) { return eval("sample." + member) !== undefined; }).join(" "));
  }`;

function compareWithFirmware(board) {
  const { globals, members, libraries } = BUILT_INS[board];
  const classes = [...members.keys()].filter((owner) => owner.endsWith(".prototype"));
  const common = members.get("Object.prototype");
  let answers;

  before(async () => {
    const ofNode = [Array, String, Number, Object, Date, RegExp, Promise, DataView, Object.getPrototypeOf(Uint8Array)];
    const candidates = new Set([
      ...classes.flatMap((owner) => [...members.get(owner)]),
      ...ofNode.flatMap((type) => Object.getOwnPropertyNames(type.prototype)),
    ]);
    // Date's getUTC methods came after the release of 2v29.
    for (const name of candidates) if (/^(constructor|__proto__|getUTC.*)$/.test(name)) candidates.delete(name);
    const confirmAll = `${JSON.stringify(classes.map((owner) => owner.split(".")[0]))}.forEach(function (name) {
      confirm(name, "${[...candidates].join(" ")}"); });`;
    const { printed } = await onPico(ask(members) + confirmAll, { board, connect: false, modules: [] });
    answers = new Map(printed.map((line) => line.trim().split(" ")).map(([owner, ...names]) => [owner, names]));
  });

  it("has its globals", () => {
    // A build with no card reader has a stray global `fs`.
    const found = answers.get("global").filter((name) => !/^([A-H]\d+|main|fs)$/.test(name));
    assert.deepEqual(sorted([...found, "undefined"]), sorted(globals));
  });

  it("has its libraries", () => {
    assert.deepEqual(sorted(answers.get("libraries")), sorted(libraries.keys()));
    for (const [name, expected] of libraries) assert.deepEqual(sorted(answers.get(name)), sorted(expected), name);
  });

  it("has the members of each global and class", () => {
    const own = (names) => sorted(names).filter((name) => name !== "prototype" && !common.has(name));
    for (const [owner, expected] of members) assert.deepEqual(own(answers.get(owner)), own(expected), owner);
  });
}

describeWith(available && !process.env.REAL_BOARD, "ESPRUINO_PICO_ELF", "the built-ins of the real Pico firmware", () =>
  compareWithFirmware("pico"),
);
describeWith(rp2040.available, "ESPRUINO_RP2040_ELF", "the built-ins of the real RP2040 firmware", () =>
  compareWithFirmware("rp2040"),
);
