// Whose files are whose, and the way back.
const assert = require("node:assert/strict");
const { folderWith } = require("../support/command");
const { command, serveBoard } = require("../support/served-board");

const THEIRS = {
  ".bootcde": `global.mine = 1; // ${"\xe9\xff".repeat(400)}`,
  "bootcde.bak": "older",
  HD44780: 'var w=require("CharLCD-widgets");exports.mine=1',
  CharLCD: "a name of ours",
  "CharLCD-notes": "a name like ours",
  "CharLCD-spi": "a name of ours that is not needed",
  "log.csv": "1,2",
};

describe("charlcd flash --remove", () => {
  let served, cwd;
  const flash = (...args) => command(["flash", ...args, "--port", served.port], { cwd });
  beforeEach(async () => {
    served = await serveBoard();
    cwd = folderWith({ "main.ts": 'require("HD44780").connect(A6, A7, B1, B10, B13, B14).print("drop-in")' });
    for (const file of Object.entries(THEIRS)) served.files.set(...file);
  });

  it("leaves Storage as it was before any flash, with files that look like ours, and starts the old program", async () => {
    assert.equal((await flash("main.ts")).status, 0);
    assert.deepEqual(
      ["HD44780.bak", "CharLCD.bak", "CharLCD-notes", "CharLCD-spi"].map((name) => served.files.get(name)),
      [THEIRS.HD44780, THEIRS.CharLCD, THEIRS["CharLCD-notes"], THEIRS["CharLCD-spi"]],
    );
    await flash();
    assert.match((await flash("--remove")).stdout, /restored \.bootcde from bootcde\.bak2/);
    assert.deepEqual([Object.fromEntries(served.files), served.board.run("mine")], [THEIRS, 1]);
    assert.match((await flash("--remove")).stdout, /has no file of charlcd's/);
    assert.deepEqual(Object.fromEntries(served.files), THEIRS);
  });

  it("can be run again after the cable was pulled", async () => {
    await flash("main.ts");
    served.tamper = (text, socket) => (text.includes("at<size") ? (socket.destroy(), "") : text);
    assert.equal((await flash("--remove")).status, 1);
    served.tamper = undefined;
    await flash("--remove");
    assert.deepEqual(Object.fromEntries(served.files), THEIRS);
  });

  it("leaves boot code that the user has written since", async () => {
    await flash();
    served.files.set(".bootcde", "global.newer = 1");
    await flash("--remove");
    assert.deepEqual(
      [served.files.get(".bootcde"), served.files.get("bootcde.bak2")],
      ["global.newer = 1", THEIRS[".bootcde"]],
    );
  });
});
