const assert = require("node:assert/strict");
const {
  CHARLCD,
  charlcd,
  config,
  describeWith,
  eventually,
  folderWith,
  isInstalled,
  start,
} = require("../support/command");
const { lines } = require("../support/display");
const { command, serveBoard } = require("../support/served-board");

describe("charlcd repl", () => {
  it("takes piped lines on a bare board, prints only values, and goes on after an error", async () => {
    const { port, glass } = await serveBoard();
    const input =
      'lcd.print("hi ł\\"")\r\nfunction twice(x) {\n  return 2 * x; // )\n}\nnope()\ntwice(lcd.cols)\n"żółć"';
    const { status, stdout, stderr } = await charlcd(["repl", "--port", port], { input });
    assert.deepEqual([status, stdout, lines(glass)[0]], [1, '=40\n="żółć"\n', 'hi ł"']);
    assert.match(stderr, /Uncaught ReferenceError: nope/);
  });

  it("gives a lean program the reads that flash left out, and keeps its text", async () => {
    const settings = { lean: true, wiring: { bus: "i2c" } };
    const { port, board } = await serveBoard(settings);
    const cwd = folderWith({ ...config(settings), "main.js": 'lcd.print("Hi");' });
    await command(["flash", "main.js", "--port", port], { cwd });
    assert.throws(() => board.run('lcd.read("ddram", 0, 2)'), /read/);
    const { stdout } = await charlcd(["repl", "--port", port], { cwd, input: 'E.toString(lcd.read("ddram", 0, 2))' });
    assert.equal(stdout, '="Hi"\n');
  });

  it("leaves an lcd of the program's own as it is, on a lean image", async () => {
    const { port } = await serveBoard();
    const cwd = folderWith({
      ...config({ lean: true }),
      "main.js": 'var lcd = require("HD44780").connect(A6, A7, B1, B10, B13, B14);',
    });
    await command(["flash", "main.js", "--port", port], { cwd });
    const { stdout, stderr } = await charlcd(["repl", "--port", port], { cwd, input: "typeof lcd.show" });
    assert.deepEqual([stdout, stderr], ['="undefined"\n', ""]);
  });

  it("drops colour codes from text", async () => {
    const { stdout } = await charlcd(["repl", "--sim", "--text"], { input: "\x1b[1;31mred\x1b[0m \x1b[Kalert\n" });
    assert.match(stdout, /│red alert +│/);
  });

  it("shows each line of a slow pipe as it comes, as text with --text, and ends when the board goes", async () => {
    const served = await serveBoard();
    const repl = start(process.execPath, [CHARLCD, "repl", "--text", "--port", served.port]);
    repl.child.stdin.write('21°C\t"); reset(); ("\n');
    await eventually(() => lines(served.glass).join("|") === '21°C|"); reset(); ("||');
    served.tamper = (_, socket) => (socket.destroy(), "");
    repl.child.stdin.write("more\n");
    assert.equal(await repl.ended, 1);
    assert.match(repl.stderr, /connection was lost/);
  });

  it("takes long lines, and tells what is printed from what is thrown", async () => {
    const served = await serveBoard();
    let longest = 0;
    served.tamper = (text) => void (longest = Math.max(longest, text.length));
    const input = `"${"é".repeat(1000)}".length\nprint("Uncaught fish: 3")\n"${"é".repeat(30000)}"\n6 * 7`;
    const { status, stdout, stderr } = await charlcd(["repl", "--port", served.port], { input });
    assert.deepEqual([status, stdout], [1, "=2000\nUncaught fish: 3\n=42\n"]);
    assert.match(stderr, /^error: too long for the board's memory.*\n$/);
    assert.ok(longest < 2000, `a line of ${longest} bytes`);
  });

  it("draws the simulated display after each line", async () => {
    const { status, stdout } = await charlcd(["repl", "--sim", "--panel", "8x1"], {
      input: 'lcd.print("a")\nlcd.print("é")\n',
    });
    assert.deepEqual([status, stdout.match(/│.*│/g)], [0, ["│a       │", "│aé      │"]]);
  });
});

describeWith(isInstalled("socat"), "socat", "charlcd repl at a keyboard", () => {
  it("completes, remembers, takes several lines, and obeys Ctrl-C", async () => {
    const HOME = folderWith();
    const repl = start(
      "socat",
      ["-", `EXEC:${process.execPath} ${CHARLCD} repl --sim --panel 8x1,pty,setsid,ctty,stderr`],
      { env: { HOME, TERM: "xterm", NO_COLOR: "1" } },
    );
    async function type(keys, expected) {
      repl.stdout = "";
      repl.child.stdin.write(keys);
      await repl.until(expected);
    }
    await repl.until(/> /);
    await type("lcd.printR", /printR/);
    await type("\t", /aw\(/);
    await type("[65])\r", /│A {7}│[^]*> /);
    await type("\x1b[A", /printRaw/);
    await type("\r", /│AA {6}│[^]*> /);
    await type("lcd.print(\r", /\.\.\. /);
    await type("\x03", /> /);
    await type("lcd.print(\r", /\.\.\. /);
    await type('"ü")\r', /│AAü {5}│[^]*> /);
    repl.child.stdin.write("\x03");
    assert.equal(await repl.ended, 0);
  });
});
