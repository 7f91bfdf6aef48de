// That flashing loses nothing and names the true cause, on Linux builds. ESPRUINO_LINUX_OLD is one from before 2v13.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { charlcd, config, folderWith } = require("../support/command");
const { describeOnLinux, powerUp } = require("../support/linux-board");
const { command } = require("../support/served-board");

const { ESPRUINO_LINUX, ESPRUINO_LINUX_OLD } = process.env;
const { withBoard } = require("../../dist/lib/cli/link/connect");

let board, cwd;
const flash = (code, ...flags) => {
  if (code) fs.writeFileSync(path.join(cwd, "main.ts"), code);
  return command(["flash", ...flags, "--port", board.port], { cwd });
};
const ask = (expression) => withBoard({ port: board.port }, {}, (link) => link.ask(expression));
const storage = (body) => ask(`(function(s){${body}})(require("Storage"))`);
const contents = () =>
  storage("return s.list().sort().map(function(n){return [n,s.read(n).length,E.CRC32(s.read(n))]})");

async function bringUp(executable) {
  cwd = folderWith({ "main.ts": 'lcd.print("hi")', ...config({ board: "generic", program: "main.ts" }) });
  board = await powerUp(cwd, "tcp", { executable });
  await storage('s.write("log","1,2")');
}

async function assertRefused(flags, message) {
  const flashChip = () => fs.readFileSync(path.join(cwd, "espruino.flash"));
  const before = flashChip();
  assert.match((await flash(undefined, ...flags)).stderr, message);
  assert.ok(flashChip().equals(before));
}

describeOnLinux("flashing the Linux build", () => {
  beforeEach(() => bringUp(ESPRUINO_LINUX));
  afterEach(() => board.off());

  it("refuses with no byte of flash changed", async () => {
    await storage('s.write(".bootcde","var mine=1;");s.write("big","x",0,s.getFree()-3000)');
    await assertRefused(["--board", "pico"], /has no pin A6/);
    await assertRefused([], /Storage is full/);
  });

  it("takes the room of the last program's modules, and leaves a program room for its settings", async () => {
    const menu = 'require("CharLCD-menu").showMenu(lcd, { "": { store: "m.json" }, Pump: { value: true } });';
    await flash(menu);
    await storage('s.write("big","x",0,s.getFree()+s.getStats().trashBytes-200)');
    await assertRefused([], /Storage is full.* lean: true in the config it takes \d+ bytes, and fits/);
    assert.match((await flash('lcd.print("hi")')).stdout, /free, of \d+ +\d{5}\n[^]*is running/);
    assert.deepEqual(await storage("return s.list().sort()"), [".bootcde", "CharLCD", "big", "log"]);
  });

  it("keeps boot code whole when its copy sets off a compaction, and gives it back", async () => {
    await storage(
      `s.write("junk","x",0,60000);var code="var mine=1;//";for(var i=0;i<900;i++)code+=i;
      s.write(".bootcde",code);s.write("big","x",0,s.getFree()-1000);s.erase("junk")`.replace(/\n/g, ""),
    );
    const before = await contents();
    assert.match((await flash()).stdout, /kept the board's own \.bootcde as bootcde\.bak\n[^]*is running/);
    assert.equal((await flash(undefined, "--remove")).status, 0);
    assert.deepEqual([await contents(), await ask("mine")], [before, 1]);
  });

  it("names an endless loop, and flashes over it", async () => {
    assert.match((await flash("for (;;) {}", "--wait", "1s")).stderr, /stored, but was still busy starting/);
    await ask("load()");
    assert.equal((await flash('lcd.print("again")')).status, 0);
  });

  it("waits for a slow start", async () =>
    assert.match(
      (await flash("const end = getTime() + 12; while (getTime() < end);")).stdout,
      /waiting for[^]*is running/,
    ));

  it("tells what is printed from what is thrown", async () => {
    assert.equal((await flash('console.log("Uncaught fish: 3")')).status, 0);
    assert.match((await flash('throw "fish"')).stderr, /failed on the board: fish/);
    assert.match(
      (await flash('print("Uncaught fish"); throw new Error("net")')).stderr,
      /failed on the board: main\.ts:1: Error: net/,
    );
  });

  it("takes a very long line, and goes on after an endless one", async function () {
    this.timeout(120_000);
    const input = `"${"é".repeat(30000)}".length\nprint("Uncaught fish")\nthrow 3\nfor (;;) {}\n6 * 7`;
    const { stdout, stderr } = await charlcd(["repl", "--port", board.port], { cwd, input });
    assert.match(stdout, /^=60000\nUncaught fish\n[^]*=42\n$/);
    assert.match(stderr, /^Uncaught 3\nerror: the board was still busy.*\n$/);
  });

  it("shows accents by the ROM and by glyphs", async () => {
    const { stderr } =
      await flash(`var sent = [], bus = { writeTo: (address, control, run) => { if (control == 0x40) sent.push(E.toUint8Array(run).join()); } };
      require("CharLCD").connectI2C(bus, { panel: "RW1063-16x2" }).print("ä°łź");`);
    // Two patterns, each with its accent, and then the text. In ROM A00, ä is E1 and the degree sign DF.
    assert.match(await ask('sent.join(" ")'), /^12,4,6,12,4,4,14,0 2,4,31,2,4,8,31,0 225,223,(\d),(?!\1)\d$/, stderr);
  });
});

describeOnLinux(
  "an old Linux build",
  () => {
    afterEach(() => board.off());

    it("is refused with no byte of flash changed", async () => {
      await bringUp(ESPRUINO_LINUX_OLD);
      await assertRefused([], /too old; install 2v13 or later/);
    });
  },
  "ESPRUINO_LINUX_OLD",
);
