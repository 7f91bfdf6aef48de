const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { PNG } = require("pngjs");
const { charlcd, config, describeWith, folderWith, isInstalled, run } = require("../support/command");

const simulate = (code, flags = [], files = {}) => {
  const cwd = folderWith({ "main.ts": code, ...files });
  return charlcd(["sim", "main.ts", ...flags], { cwd }).then((result) => ({ ...result, cwd }));
};

describe("charlcd sim", () => {
  it("draws a 20x4 greeting when it is given nothing", async () => {
    const { status, stdout } = await charlcd(["sim"]);
    assert.equal(status, 0);
    assert.match(stdout, /^┌─{20}┐\n│Hello, Espruino! {4}│\n(│.{20}│\n){3}└─{20}┘\nNo violations\.\n$/u);
  });

  it("prints one JSON object and nothing else, after running timers for --for", async () => {
    const code = 'let n = 0; console.log("noise"); setInterval(() => lcd.show([++n + "°"]), 500);';
    const { stdout, stderr } = await simulate(code, ["--panel", "8x1", "--for", "2s", "--json"]);
    const { usage, ...glass } = JSON.parse(stdout);
    assert.deepEqual(
      [usage.storage.total, usage.ram.total, usage.tasks[0].at, usage.tasks[0].count],
      [49152, 5100, "main.ts:1", 4],
    );
    assert.deepEqual(glass, {
      rows: ["4°      "],
      codes: [[0x34, 0xdf, 32, 32, 32, 32, 32, 32]],
      violations: [],
    });
    assert.equal(stderr, "noise\n");
  });

  it("prints what the program used with --usage, and warns of a late interval", async () => {
    const code =
      "setInterval(() => LED1.toggle(), 20);\nsetInterval(() => lcd.show([`${getTime()}`.repeat(20).split('').reverse().join('')]), 200);";
    const { status, stdout, stderr } = await simulate(code, ["--for", "2s", "--usage", "--speed", "0.25"]);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /Storage +\d+ of 49152 bytes.*\nPeak RAM +\d+ of 5100 blocks.*\nLongest tasks:\n +main\.ts:2 +[\d.]+ ms/,
    );
    assert.match(stderr, /^warning: the interval at main\.ts:1 was late/);
  });

  it("exits 1 on a violation, and gives its rule, time, measure and limit", async () => {
    const { status, stdout } = await simulate("setTimeout(() => shiftOut([A7, A7], {}, 1), 50);", ["--json"]);
    const [{ rule, time, measured, limit }] = JSON.parse(stdout).violations;
    assert.deepEqual([status, rule, limit, measured < 230, time > 50e6], [1, "PWEH", 230, true, true]);
  });

  const FAILURES = {
    "a syntax error": ["\nlcd.print(;", /main\.ts:2: Unexpected/],
    "an exception in a timer": [
      "type T = 1;\n\nsetTimeout(() => {\n  (null as any).x;\n}, 5);",
      /main\.ts:4: TypeError/,
    ],
    "a wrong argument": ["\nlcd.setCursor(0, 9);", /main\.ts:2: CharLCD: row must be/],
    "a thrown string": ['throw "oops";', /main\.ts:1: uncaught oops/],
    "a rejection that nothing handles": ['\nPromise.reject("no");', /main\.ts:2: unhandled promise rejection: no/],
    "an endless loop": ["\n\nwhile (true) {}", /main\.ts:3: endless loop/],
    "an endless loop that draws and catches": [
      "\nfor (;;) try { for (;;) lcd.print(1); } catch (e) {}",
      /main\.ts:2: endless loop/,
    ],
    "endless recursion": ["\nfunction f(): number { return f() + 1; }\nf();", /main\.ts:2: RangeError/],
    "a module that is not there": ['\nrequire("DS18B20");', /main\.ts:2: Module DS18B20 not found/],
  };
  for (const [name, [code, message]] of Object.entries(FAILURES)) {
    it(`ends ${name} with one line`, async () => {
      const { status, stdout, stderr } = await simulate(code);
      assert.equal(status, 1);
      assert.doesNotMatch(stdout, /No violations/);
      assert.match(stderr, new RegExp(`^error: ${message.source}.*\n$`));
    });
  }

  for (const args of [
    ["sim", "none.ts"],
    ["sim", "--panel", "nope"],
    ["sim", "--for", "soon"],
    ["sim", "--wat"],
    ["sim", "--png", "/no/such/folder/x.png"],
    ["wat"],
  ]) {
    it(`exits 2 for ${args.join(" ")}`, async () => {
      const { status, stdout, stderr } = await charlcd(args);
      assert.deepEqual([status, stdout, stderr.includes(args.at(-1))], [2, "", true]);
    });
  }

  it("draws a picture dot by dot, with CGRAM and the cursor, in the panel's colours", async () => {
    const code = 'lcd.createChar(0, [16, 0, 0, 0, 0, 0, 0, 1]); lcd.print("\\0L"); lcd.cursor("line");';
    const { cwd } = await simulate(code, ["--png", "glass.png"], config({ panel: "MGD2004B" }));
    const { data, width } = PNG.sync.read(fs.readFileSync(path.join(cwd, "glass.png")));
    const pixel = (cell, x, y) => [
      ...data.subarray(4 * ((21 + 5 * y) * width + 21 + 30 * cell + 5 * x)).subarray(0, 3),
    ];
    const row = (y) =>
      [0, 1, 2].map((cell) => [0, 1, 2, 3, 4].map((x) => (pixel(cell, x, y)[0] > 200 ? "#" : ".")).join("")).join(" ");
    assert.deepEqual([row(0), row(6), row(7)], ["#.... #.... .....", "..... ##### .....", "....# ..... #####"]);
    const [red, , blue] = pixel(5, 0, 0);
    assert.ok(blue > 3 * red, "white on blue");
  });
});

describeWith(isInstalled("sigrok-cli"), "sigrok-cli", "charlcd sim --vcd", () => {
  it("writes what sigrok's own I2C decoder reads", async () => {
    const { cwd } = await simulate('lcd.print("A")', ["--vcd", "pins.vcd"], config({ panel: "RW1063-16x2" }));
    const { stdout } = await run(
      "sigrok-cli",
      ["-I", "vcd", "-i", "pins.vcd", "-P", "i2c:scl=SCL:sda=SDA", "-A", "i2c=address-write:data-write:nack"],
      { cwd },
    );
    assert.match(stdout, /Address write: 3C\n.*Data write: 40\n.*Data write: 41\n$/);
    assert.doesNotMatch(stdout, /NACK/);
  });
});

describe("the other commands", () => {
  it("each have --help, and there is a --version", async () => {
    for (const command of ["sim", "build", "flash", "repl", "replay", "init", "doctor", "panels", "bench"]) {
      const { status, stdout } = await charlcd([command, "--help"]);
      assert.deepEqual([status, stdout.startsWith(`Usage: charlcd ${command}`)], [0, true]);
    }
    assert.equal((await charlcd(["--version"])).stdout, `${require("../../package.json").version}\n`);
  });

  it("panels gives size, controller, bus and logic level", async () => {
    const { stdout } = await charlcd(["panels"]);
    assert.match(stdout, /MC42005B6W +20x4 +S6A0069 +parallel.* 3\.5 V/);
    assert.match(stdout, /RW1063-16x2 +16x2 +RW1063 +I2C, SPI +2\.5 V/);
  });

  it("build writes the linked driver and the boot code", async () => {
    const cwd = folderWith({ "main.ts": 'lcd.print("x")', ...config({ rom: "A02", wiring: { bus: "spi" } }) });
    const { stdout } = await charlcd(["build", "main.ts"], { cwd });
    assert.deepEqual(fs.readdirSync(path.join(cwd, "dist/flash")).sort(), [".bootcde.js", "CharLCD.js"]);
    // A file takes a header of 32 bytes, and whole words.
    const stored = 32 + 4 * Math.ceil(fs.statSync(path.join(cwd, "dist/flash/.bootcde.js")).size / 4);
    assert.match(stdout, new RegExp(`the program +${stored}\n`));
  });

  it("bench counts bytes on the simulator, beside a stock module", async () => {
    const cwd = folderWith({ "stock.js": 'exports.connect = require("HD44780").connect;' });
    const { results } = JSON.parse((await charlcd(["bench", "--json", "--stock", "stock.js"], { cwd })).stdout);
    const bytes = (driver, work) => results.find((result) => result.driver === driver && result.work === work).bytes;
    assert.deepEqual(
      [bytes("CharLCD", "frame"), bytes("CharLCD", "digit"), bytes("drop-in", "redraw"), bytes("stock", "character")],
      [81, 21, 84, 2],
    );
  });
});
