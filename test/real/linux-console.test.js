// `repl`, `doctor` and `bench` beside a stored program, against the real interpreter's Linux build.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { withBoard } = require("../../dist/lib/cli/link/connect");
const { write } = require("../../dist/lib/cli/link/storage");
const { charlcd, config, folderWith } = require("../support/command");
const { describeOnLinux, powerUp } = require("../support/linux-board");
const { command } = require("../support/served-board");

const RELEASES = { "12578b7": require("../release/flashed.json"), b2f610e: require("../release/flashed-b2f610e.json") };
/** The releases' files are for a Pico, whose pins this build lacks. */
const PICO_PINS = '"A0 A1 A4 A5 A6 A7 B1 B3 B4 B5 B10 B13 B14 B15".split(" ").forEach((n,i)=>global[n]=Pin(i+1))';
const FILES = '(s=>s.list().sort().map(n=>n+" "+E.CRC32(s.read(n))))(require("Storage"))';

describeOnLinux("the console's commands on the Linux build", () => {
  let board, cwd;
  const onBoard = (use) => withBoard({ port: board.port }, {}, use);
  const ask = (expression) => onBoard((link) => link.ask(expression));
  const run = (...args) => command([...args, "--port", board.port], { cwd });
  const repl = (...lines) => charlcd(["repl", "--port", board.port], { cwd, input: lines.join("\n") });
  const cyclePower = async () => (await board.off(), (board = await powerUp(cwd, "tcp")));

  async function bringUp(files, settings) {
    cwd = folderWith({ ...files, ...config({ board: "generic", ...settings }) });
    board = await powerUp(cwd, "tcp");
  }
  afterEach(() => board.off());

  for (const [release, flashed] of Object.entries(RELEASES)) {
    it(`leave the program of ${release} as it is, until flash replaces all of it`, async () => {
      // The files of b2f610e are those that its program needed, and that had no backlight.
      const light = release === "12578b7" ? ",backlight:B15" : "";
      const ownConnection = `// Written by charlcd
var own=require("CharLCD").connect({rs:A6,e:A7,data:[B1,B10,B13,B14]${light}});own.print("\xc5\x82");var ran=1;\n`;
      await bringUp({ "app.ts": 'lcd.print("new"); var ran = 2;' });
      const files = { ...flashed, ".boot0": PICO_PINS, ".bootcde": ownConnection };
      await onBoard(async (link) => {
        for (const [name, contents] of Object.entries(files)) await write(link, name, contents);
      });
      await cyclePower();
      const before = await ask(FILES);

      assert.equal((await repl('lcd.print("ż")', "[ran, lcd.cols].join()")).stdout, '="1,20"\n');
      assert.match((await run("doctor")).stdout, /espruino\.config\.js/);
      assert.match((await run("bench")).stdout, /drop-in +setCursor/);
      await cyclePower();
      const after = (await ask(FILES)).filter((file) => !file.startsWith("CharLCD-repl "));
      assert.deepEqual([after, await ask("ran")], [before, 1]);

      await run("flash", "app.ts");
      await cyclePower();
      const left = (await ask('require("Storage").list().sort()')).filter((name) => name !== "menu.json");
      assert.deepEqual([left, await ask("ran")], [[".boot0", ".bootcde", "CharLCD"], 2]);
    });
  }

  it("give a lean program's lcd what it lacks, only when asked, and any module", async () => {
    await bringUp({ "app.ts": 'lcd.show(["x"]);' }, { lean: true, input: { buttons: { up: "D4" } } });
    await run("flash", "app.ts");
    const before = await ask(FILES);
    assert.deepEqual([(await repl("6 * 7")).stdout, await ask(FILES)], ["=42\n", before]);
    const { stdout, stderr } = await repl(
      'lcd.scroll(1); lcd.print("ż")',
      'var a = { value: false }, menu = require("CharLCD-menu").showMenu(lcd, { A: a }, keys); void 0',
      "menu.select(); a.value",
    );
    assert.deepEqual([stdout, stderr], ["=true\n", ""]);
  });

  it("take none of the room that a program has left", async () => {
    await bringUp();
    await ask('require("Storage").write("log","x",0,require("Storage").getFree()-3000)');
    const before = await ask(FILES);
    assert.equal((await repl('lcd.print("ż"); lcd.cols')).stdout, "=20\n");
    assert.equal((await run("bench")).status, 0);
    assert.deepEqual(await ask(FILES), before);
  });

  it("connect anew after the config has changed", async () => {
    await bringUp();
    await repl("delete global.lcd");
    fs.writeFileSync(path.join(cwd, "espruino.config.js"), 'exports.board = "generic"; exports.panel = "WEH001602"');
    assert.deepEqual(await repl('lcd.print("x"); lcd.cols'), { status: 0, stdout: "=16\n", stderr: "" });
  });

  it("show an error at the line of the file that was flashed, unless that has changed", async () => {
    const source = 'lcd.print("é");\nfunction fail(): void {\n  lcd.put(99, 0, "");\n}\n(global as any).go = fail;';
    await bringUp({ "src/żółw.ts": source });
    await run("flash", "src/żółw.ts");
    assert.match((await repl("go()")).stderr, /^Uncaught Error: CharLCD: col must be.*\n {4}at src\/żółw\.ts:3\n$/);
    fs.writeFileSync(path.join(cwd, "src/żółw.ts"), `print(1);\n${source}`);
    assert.match((await repl("go()")).stderr, /^Uncaught Error: CharLCD: col must be.*\n$/);
  });
});
