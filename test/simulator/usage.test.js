// What a program costs: its RAM, its stack and its time. test/real/cost.test.js holds the figures against the real firmware.
const assert = require("node:assert/strict");
const path = require("node:path");
const { createSimulation, simulate, simulateProgram } = require("espruino-charlcd/sim");
const { folderWith } = require("../support/command");

const start = (lines, options) =>
  simulateProgram(path.join(folderWith({ "main.ts": lines.join("\n") }), "main.ts"), options);
const placesOf = ({ usage }) => usage.tasks.map(({ at }) => path.basename(at)).sort();

function blocksOf(code, options) {
  const { run } = createSimulation(options);
  const before = run("process.memory().usage");
  run(code);
  return run("process.memory().usage") - before;
}

describe("the simulator's RAM", () => {
  it("is the board's table of blocks", () => {
    const { free, usage, total, blocksize } = createSimulation().run("process.memory()");
    assert.deepEqual([free + usage, total, blocksize], [5100, 5100, 13]);
  });

  it("counts what only a closure, a method, a timer, a module or a built-in holds", () => {
    const kept = "var kept = new Uint8Array(1300);";
    for (const code of [
      `var f = (function () { ${kept} return function () { return 1; }; })();`,
      `var o = (function () { ${kept} return { method() { return 1; } }; })();`,
      `var C = (function () { ${kept} class C { method() { return 1; } } return C; })();`,
      "Date.prototype.table = new Uint8Array(1300);",
      "setTimeout(function () {}, 1e6, new Uint8Array(1300));",
      `Modules.addCached("m", "${kept} exports.f = function () { return 1; };");`,
    ])
      assert.ok(blocksOf(code) > 100 && blocksOf(code) < 150, `${blocksOf(code)} blocks: ${code}`);
    assert.ok(blocksOf(`(function () { ${kept} })();`) < 20);
  });

  it("stops a program that asks for too much, at its line", async () => {
    await assert.rejects(
      start(['lcd.print("x");', "print(new Uint8Array(86400).length);"]),
      /main\.ts:2: .*out of memory/,
    );
    assert.equal(createSimulation({ board: "esp32" }).run("new Uint8Array(86400).length"), 86400);
  });

  it("finds a leak within a day, and names its holder", async () => {
    const { advance } = await start([
      "const readings: object[] = [];",
      "setInterval(() => {",
      "  readings.push({ time: getTime(), value: 1 });",
      "}, 60000);",
    ]);
    assert.throws(() => advance(864e5), /main\.ts:3: .*out of memory.*held by readings \(\d+\)/);
  });

  it("leaves a program alone that lets go of what it makes", async () => {
    const { advance, usage } = await start([
      "const readings: object[] = [];",
      "setInterval(() => readings.push({ time: getTime(), value: 1 }) > 100 && readings.shift(), 60000);",
    ]);
    advance(864e5);
    assert.ok(usage.ram.peak > 500 && usage.ram.peak < 800, `${usage.ram.peak} blocks`);
  });
});

describe("the simulator's stack", () => {
  const walk = (depth) =>
    start(["const walk = (n: number): number => (n ? [n - 1].map(walk)[0] + 1 : 0);", `print(walk(${depth}));`]);

  it("stops deep recursion at its line, and allows shallow", async () => {
    await assert.rejects(walk(60), /main\.ts:1: .*too much recursion/);
    await walk(8);
  });
});

describe("the simulator's tasks", () => {
  const SLOW = ["setInterval(() => {", "  for (let i = 0; i < 2000; i++) digitalWrite(LED1, i & 1);", "}, 1000);"];

  it("are listed by the user's line, the longest first", async () => {
    const { advance, usage } = await start(["setInterval(() => LED2.toggle(), 700);", ...SLOW]);
    advance(3900);
    const tasks = usage.tasks.map(({ at, count }) => `${path.basename(at)} ${count}`);
    assert.deepEqual(tasks, ["main.ts:2 3", "main.ts:1 5"]);
  });

  it("have names where they are the driver's own", async () => {
    const program = [
      'import { showMenu } from "CharLCD-menu";',
      "showMenu(lcd, { One: () => print(1), Two: () => print(2) }, { keys });",
    ];
    const flashed = await start(program, { heal: 1000, input: { buttons: { up: "A0", down: "A1", select: "A2" } } });
    flashed.press("down");
    flashed.advance(2000);
    assert.deepEqual(placesOf(flashed), ["heal", "keys", "menu"]);

    const lent = simulate({ heal: 1000 });
    lent.advance(2000);
    assert.deepEqual(placesOf(lent), ["heal"]);
  });

  it("take less time on a faster board, and only that of the pins with instantCode", async () => {
    const longest = async (options) => {
      const { advance, usage } = await start(SLOW, options);
      advance(1000);
      return usage.tasks[0].longestMs;
    };
    const usual = await longest();
    assert.equal(Math.round(usual / (await longest({ speed: 4 }))), 4);
    assert.ok((await longest({ instantCode: true })) < usual / 3);
  });

  it("bring a warning when they keep an interval late, and only then", async () => {
    const warnings = async (period) => {
      const { advance, board } = await start([`setInterval(() => LED2.toggle(), ${period});`, ...SLOW]);
      advance(10000);
      return board.ledger.warnings.join();
    };
    assert.match(await warnings(100), /interval at \S*main\.ts:1 was late \d+ times.*longest task is \S*main\.ts:2/);
    assert.equal(await warnings(2500), "");
  });
});

describe("the simulator's warnings", () => {
  it("say that RAM or Storage is nearly full", () => {
    const { board, run, store } = createSimulation();
    assert.deepEqual(board.ledger.warnings, []);
    run("var samples = new Uint8Array(62000)");
    store("log", "x".repeat(46000));
    assert.match(board.ledger.warnings.join(), /^RAM is nearly full.*,Storage is nearly full/);
  });
});
