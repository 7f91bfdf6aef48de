// Flashing and the console, against the real interpreter's Linux build. ESPRUINO_LINUX is its executable, of any
// version from 2v13 on.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { CHARLCD, charlcd, config, folderWith, start } = require("../support/command");
const { describeOnLinux, powerUp } = require("../support/linux-board");

const PROJECT = {
  "main.ts": 'const greeting = "Łódź"; lcd.print(greeting);',
  ...config({ board: "generic", program: "main.ts" }),
};

describeOnLinux("on Espruino's Linux build", () => {
  let board;
  afterEach(() => board.off());

  for (const kind of ["pty", "tcp"]) {
    it(`flashes, restarts and talks, over ${kind}`, async () => {
      const cwd = folderWith(PROJECT);
      board = await powerUp(cwd, kind);
      const repl = (input) => charlcd(["repl", "--port", board.port], { cwd, input });
      await repl('require("Storage").write(".bootcde", "var mine = 1;")');
      assert.match(
        (await charlcd(["flash", "--port", board.port], { cwd })).stdout,
        /kept the board's own \.bootcde[^]*is running/,
      );
      assert.match((await charlcd(["flash", "--port", board.port], { cwd })).stdout, /^0 written/);
      await board.off();
      board = await powerUp(cwd, kind);
      const { status, stdout, stderr } = await repl(
        'greeting\nlcd.put(99, 0, "")\n[lcd.cols,\nlcd.rows].join("x")\nrequire("Storage").read("bootcde.bak")',
      );
      assert.deepEqual([status, stdout], [1, '="Łódź"\n="20x4"\n="var mine = 1;"\n']);
      assert.match(stderr, /^Uncaught Error: CharLCD: col must be.*\n$/);
    });
  }

  it("decodes real Unicode strings as it does bytes", async () => {
    const cwd = folderWith(PROJECT);
    board = await powerUp(cwd, "pty");
    // Its pins go nowhere, so the bytes are taken from an I2C bus of our own.
    const input = `var sent = [], bus = { writeTo: function (address, control, run) { if (control == 0x40) sent.push(E.toUint8Array(run).join()); } };
      var other = require("CharLCD").connectI2C(bus, { panel: "RW1063-16x2", cols: 20, rows: 4 }), text = JSON.parse('"21\\\\u00b0C \\\\u03a9"');
      other.print(text); other.put(0, 1, text);
      other.show([0, 1, 2].map(function () { return text.substr(1, 1).padEnd(20, "x"); }).concat(text.padEnd(20, "x")));
      [E.isUTF8(text), sent[0], sent[1], sent.slice(2).join().split(",").slice(60, 66)].join(" ")`;
    fs.writeFileSync(path.join(cwd, "main.ts"), 'require("CharLCD")');
    await charlcd(["flash", "--port", board.port], { cwd });
    const { stdout } = await charlcd(["repl", "--port", board.port], { cwd, input });
    assert.match(stdout, /="true( 50,49,223,67,32,244){3}"\n$/);
  });

  it("reports what a menu's onchange throws, and lets a key wake the screen saver", async () => {
    const program = `import { showMenu } from "CharLCD-menu"; import { screenSaver } from "CharLCD-widgets";
      const knob: any = {}, pump = { value: false, onchange() { throw "stuck"; } };
      const menu = showMenu(lcd, { Pump: pump }, knob);
      function attempt() { try { menu.select(); } catch (error) { return error; } }
      screenSaver(lcd, 1);`;
    const cwd = folderWith({ ...PROJECT, "main.ts": program });
    board = await powerUp(cwd, "pty");
    await charlcd(["flash", "--port", board.port], { cwd });
    const input = 'knob.emit("key", "select")\npump.value\nattempt()';
    assert.match((await charlcd(["repl", "--port", board.port], { cwd, input })).stdout, /^=false\n="stuck"\n$/);
  });

  it("shows the console on a terminal, and can still be talked to and flashed", async () => {
    const program = `import { terminal } from "CharLCD-terminal";
      const frames = [], term = terminal(Object.assign(Object.create(lcd), { show: (rows) => frames.push(rows.join("|")) }));
      term.showConsole(); console.log("\\x1b[1mready\\x1b[0m", JSON.parse('"21\\\\u00b0C"'));`;
    const cwd = folderWith({ ...PROJECT, "console.js": program });
    board = await powerUp(cwd, "pty");
    const run = (args, input) => charlcd([...args, "--port", board.port], { cwd, input });
    const flashed = await run(["flash", "console.js"]);
    assert.match(flashed.stdout, /is running/, flashed.stderr);
    const asking =
      '[E.getConsole(), frames.some((frame) => frame.includes("ready 21") && frame.includes("C  "))].join()';
    assert.equal((await run(["repl"], asking)).stdout, '="USB,true"\n');
    const replaced = await run(["flash"]);
    assert.match(replaced.stdout, /is running/, replaced.stderr);
    assert.doesNotMatch((await run(["repl"], "E.getConsole()")).stdout, /Loopback/);
  });

  it("says that a port is busy", async () => {
    const cwd = folderWith(PROJECT);
    board = await powerUp(cwd, "pty");
    const first = start(process.execPath, [CHARLCD, "repl", "--port", board.port], { cwd });
    first.child.stdin.write("6 * 7\n");
    await first.until(/=42/);
    assert.match((await charlcd(["flash", "--port", board.port], { cwd })).stderr, /the port is busy/);
    await board.off();
    assert.equal(await first.ended, 1);
  });
});
