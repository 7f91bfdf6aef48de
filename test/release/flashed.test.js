// The Storage of boards that the releases flashed. That of 12578b7 has a program that requires every module, and that
// of b2f610e a menu with a stored value.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { folderWith } = require("../support/command");
const { lines } = require("../support/display");
const { command, serveBoard } = require("../support/served-board");

const RELEASES = [
  ["12578b7", require("./flashed.json"), /^Łódź/],
  ["b2f610e", require("./flashed-b2f610e.json"), /Łódź.*\n.*Target +21/],
];

for (const [release, { "menu.json": settings = "{}", ...flashed }, glass] of RELEASES) {
  const theirs = {
    "bootcde.bak": "global.mine = 1",
    "log.csv": "1,2\xff",
    "CharLCD-notes": "mine",
    "menu.json": settings,
  };

  describe(`a board that ${release} flashed`, () => {
    let served, cwd;
    const run = (...args) => command([...args, "--port", served.port], { cwd });
    const oldOnes = () => Object.keys(flashed).filter((name) => [...served.files.values()].includes(flashed[name]));
    beforeEach(async () => {
      [served, cwd] = [await serveBoard(), folderWith({ "main.ts": 'lcd.print("żółć")' })];
      for (const file of Object.entries({ ...flashed, ...theirs })) served.files.set(...file);
      served.cutPower();
    });

    it("takes the new modules, keeps none of the old ones, and has its other files whole", async () => {
      const { stdout } = await run("flash", "main.ts");
      served.cutPower();
      assert.deepEqual([lines(served.glass)[0], oldOnes()], ["żółć", []]);
      for (const [name, contents] of Object.entries(theirs)) assert.equal(served.files.get(name), contents);
      const saved = /boot code here as (\S+);/.exec(stdout)[1];
      assert.equal(fs.readFileSync(path.join(cwd, saved), "latin1"), flashed[".bootcde"]);
    });

    it("runs its program, also after another command has used the board", async () => {
      assert.match(lines(served.glass).join("\n"), glass);
      assert.equal((await run("doctor")).status, 0);
      served.cutPower();
      assert.match(lines(served.glass).join("\n"), glass);
    });

    it("is given its own boot code back by --remove", async () => {
      await run("flash", "--remove");
      const { "bootcde.bak": kept, ...others } = theirs;
      assert.deepEqual(Object.fromEntries(served.files), { ".bootcde": kept, ...others });
    });

    it("keeps a module and boot code that were edited", async () => {
      const edited = ["CharLCD", ".bootcde"].map((name) => {
        served.files.set(name, `${flashed[name]}\n// mine\n`);
        return served.files.get(name);
      });
      await run("flash", "main.ts");
      assert.deepEqual([served.files.get("CharLCD.bak"), served.files.get("bootcde.bak2")], edited);
    });
  });
}
