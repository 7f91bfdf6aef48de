// flashed.json is the Storage of a board that 12578b7 flashed, with a program that requires every module.
const assert = require("node:assert/strict");
const { folderWith } = require("../support/command");
const { lines } = require("../support/display");
const { command, serveBoard } = require("../support/served-board");
const FLASHED = require("./flashed.json");

const THEIRS = { "bootcde.bak": "global.mine = 1", "log.csv": "1,2\xff", "CharLCD-notes": "mine" };

describe("a board that the release flashed", () => {
  let served;
  const cwd = folderWith({ "main.ts": 'lcd.print("żółć")' });
  const run = (...args) => command([...args, "--port", served.port], { cwd });
  const oldOnes = () => Object.keys(FLASHED).filter((name) => [...served.files.values()].includes(FLASHED[name]));
  beforeEach(async () => {
    served = await serveBoard();
    for (const file of Object.entries({ ...FLASHED, ...THEIRS })) served.files.set(...file);
    served.cutPower();
  });

  it("takes the new modules, keeps none of the old ones, and has its other files whole", async () => {
    assert.equal(lines(served.glass)[0], "Łódź");
    assert.equal((await run("flash", "main.ts")).status, 0);
    served.cutPower();
    assert.deepEqual([lines(served.glass)[0], oldOnes()], ["żółć", []]);
    for (const [name, contents] of Object.entries(THEIRS)) assert.equal(served.files.get(name), contents);
  });

  it("still runs its program after another command has renewed the modules", async () => {
    assert.equal((await run("doctor")).status, 0);
    served.cutPower();
    assert.deepEqual([lines(served.glass)[0], oldOnes()], ["Łódź", [".bootcde"]]);
  });

  it("is given its own boot code back by --remove", async () => {
    await run("flash", "--remove");
    const { "bootcde.bak": kept, ...others } = THEIRS;
    assert.deepEqual(Object.fromEntries(served.files), { ".bootcde": kept, ...others });
  });
});
