// What `build` and `flash` leave of the user's files, and of the room for them.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { folderWith } = require("../support/command");
const { command, serveBoard } = require("../support/served-board");

const PROGRAMS = {
  "hello.ts": 'lcd.print("hi")',
  "drop-in.ts": 'require("HD44780").connect(A6, A7, B1, B10, B13, B14).print("hi")',
  "menu.ts": `import { showMenu } from "CharLCD-menu";
    showMenu(lcd, { "": { store: "menu.json" }, Pump: { value: true } });`,
};

describe("charlcd build --out", () => {
  let cwd;
  const build = (program) => command(["build", program, "--out", "modules"], { cwd });
  const pathOf = (name) => path.join(cwd, "modules", name);
  const folder = () => fs.readdirSync(pathOf("")).map((name) => [name, fs.readFileSync(pathOf(name), "latin1")]);

  it("neither deletes nor overwrites a file of the user's", async () => {
    cwd = folderWith({ ...PROGRAMS, "modules/HD44780.js": "exports.stock=1" });
    await build("hello.ts");
    const before = folder();
    await assert.rejects(build("drop-in.ts"), /HD44780\.js: not written by charlcd/);
    assert.deepEqual([folder(), fs.readFileSync(pathOf("HD44780.js"), "latin1")], [before, "exports.stock=1"]);
  });

  it("clears away what it wrote before, unless that was edited", async () => {
    cwd = folderWith(PROGRAMS);
    await build("drop-in.ts");
    await build("menu.ts");
    fs.appendFileSync(pathOf("CharLCD-menu.js"), ";exports.mine=1");
    await build("hello.ts");
    assert.deepEqual(["HD44780.js", "CharLCD-menu.js"].map(pathOf).map(fs.existsSync), [false, true]);
  });
});

describe("charlcd flash, among the user's files", () => {
  let served;
  const cwd = folderWith(PROGRAMS);
  const flash = (...args) => command(["flash", ...args, "--port", served.port], { cwd });
  const leaveFree = (bytes) => {
    served.files.delete("log");
    const { capacity, used } = served.board.storage;
    served.files.set("log", "x".repeat(capacity - used - 32 - bytes));
  };
  beforeEach(async () => (served = await serveBoard()));

  it("copies a module and boot code that were edited under their first line", async () => {
    await flash("hello.ts");
    const edited = ["CharLCD", ".bootcde"].map((name) => served.files.get(name).replace(/.\n?$/, "1"));
    served.files.set("CharLCD", edited[0]).set(".bootcde", edited[1]);
    await flash("hello.ts");
    assert.deepEqual([served.files.get("CharLCD.bak"), served.files.get("bootcde.bak")], edited);
  });

  it("takes the room of what the last program needed", async () => {
    await flash("menu.ts");
    leaveFree(0);
    assert.equal((await flash("hello.ts")).status, 0);
    assert.ok(!served.files.has("CharLCD-menu") && served.board.storage.free > 3000);
  });

  it("refuses to leave no room for a program's settings, and warns of little", async () => {
    assert.equal((await flash("menu.ts")).stderr, "");
    leaveFree(16);
    assert.match((await flash("menu.ts")).stderr, /^error: Storage is full/);
    leaveFree(600);
    assert.match((await flash("menu.ts")).stderr, /^warning: menu.ts stores things, and only 600 bytes/);
  });

  it("restores no blank copy that an older version made after a power cut", async () => {
    served.files.set("bootcde.bak", "var mine=1").set("bootcde.bak2", "\xff".repeat(90));
    await flash("--remove");
    assert.deepEqual([...served.files], [[".bootcde", "var mine=1"]]);
  });
});
