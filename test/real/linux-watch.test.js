// `flash --watch`, against the real interpreter's Linux build.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { CHARLCD, charlcd, config, folderWith, start } = require("../support/command");
const { describeOnLinux, powerUp } = require("../support/linux-board");

const APP = `import { word } from "./word";
let ticks = 0;
lcd.print(word);
console.log("started " + word);
setInterval(() => console.log("tick " + word + " " + ++ticks), 200);`;

describeOnLinux("flash --watch on the Linux build", () => {
  let cwd, board, watch;
  /** Forgets what has been printed so far. */
  const save = (name, text) => {
    watch.stdout = watch.stderr = "";
    fs.writeFileSync(path.join(cwd, name), text);
  };
  const watching = (port) =>
    (watch = start(process.execPath, [CHARLCD, "flash", "app.ts", "--watch", "--port", port], { cwd }));

  beforeEach(() => {
    cwd = folderWith({ "app.ts": APP, "word.ts": 'export const word = "one";', ...config({ board: "generic" }) });
  });
  afterEach(() => (watch.child.kill(), board.off()));

  it("flashes what changed, rides out a build error, and leaves the program running", async () => {
    board = await powerUp(cwd, "pty");
    await watching(board.port).until(/started one\n[^]*tick one 2\n/);

    save("word.ts", 'export const word = "two";');
    await watch.until(/\[1\/1\] \.bootcde.*\nstarted two\n[^]*tick two 2\n/);

    save("word.ts", "export const word = ;");
    await watch.until(/error: word\.ts:1/);
    watch.stdout = "";
    await watch.until(/^tick two ([3-9]|\d\d+)\n/);

    watch.child.kill("SIGINT");
    assert.equal(await watch.ended, 0);
    assert.match((await charlcd(["repl", "--port", board.port], { cwd, input: "ticks > 2" })).stdout, /=true/);
  });

  it("shows an error at the line of its source, as the program starts and later", async () => {
    fs.writeFileSync(
      path.join(cwd, "word.ts"),
      'export const word = "one";\nsetTimeout(() => {\n  (global as any).nothing.here();\n}, 300);',
    );
    board = await powerUp(cwd, "pty");
    await watching(board.port).until(/Uncaught Error: .*\n {4}at word\.ts:3\n/);
    save("app.ts", '// Moved down.\n\nlcd.print("x");\nlcd.put(99, 0, "");');
    await watch.until(/failed on the board: app\.ts:4: Error: CharLCD: col must be/);
  });

  it("says what to include when a lean image lacks a method", async () => {
    fs.writeFileSync(path.join(cwd, "espruino.config.js"), 'module.exports = { board: "generic", lean: true };');
    fs.writeFileSync(path.join(cwd, "app.ts"), 'setTimeout(() => (lcd as any)[atob("c2Nyb2xs")](1), 500);');
    board = await powerUp(cwd, "pty");
    await watching(board.port).until(/"scroll" was left out of the image; add it to include.*\n {4}at app\.ts:1\n/);
  });

  it("waits for a board that is unplugged, and gives it what was saved meanwhile", async () => {
    await watching(path.join(cwd, "pty")).until(/no such port.*\nWaiting for the board/);
    board = await powerUp(cwd, "pty");
    await watch.until(/tick one/);
    watch.stderr = "";
    await board.off();
    await watch.until(/connection was lost.*\nWaiting for the board/);
    save("word.ts", 'export const word = "two";');
    board = await powerUp(cwd, "pty");
    await watch.until(/tick two/);
  });
});
