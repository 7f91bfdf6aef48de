// The files for the Web IDE, each alone on a board.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { parse } = require("acorn");
const { createSimulation } = require("espruino-charlcd/sim");
const { ROOT } = require("../support/command");
const { lines } = require("../support/display");

const FOLDER = path.join(ROOT, "dist/single");
const single = (name) => fs.readFileSync(path.join(FOLDER, `${name}.js`), "latin1");

const PARALLEL = "connect({ rs: A6, e: A7, data: [B1, B10, B13, B14] }, { panel: '20x4' })";
const BACKPACK = "connectI2C((I2C2.setup({ scl: B10, sda: B3 }), I2C2), { panel: '20x4' })";

/** A board that has only these files, by the names under which they are stored. */
function boardWith(stored, options) {
  const simulation = createSimulation(options);
  simulation.board.lend = () => undefined;
  simulation.run = (code) => simulation.board.run(code);
  for (const [name, file] of Object.entries(stored)) simulation.board.storage.files.set(name, single(file));
  return simulation;
}

describe("a single file", () => {
  for (const name of fs.readdirSync(FOLDER).map((file) => path.basename(file, ".js"))) {
    it(`${name} is ES5 in printable ASCII, and requires no other`, () => {
      parse(single(name), { ecmaVersion: 5 });
      assert.doesNotMatch(single(name), /[^\n -~]|require\("(CharLCD|LCD|HD44780)/);
    });
  }

  for (const [file, call, wiring] of [
    ["LCDParallel", PARALLEL, {}],
    ["LCDBackpack", BACKPACK, { bus: "i2c" }],
  ]) {
    for (const name of [file, "CharLCD"])
      it(`${file} shows a degree sign, stored as ${name}`, () => {
        const { run, glass, violations } = boardWith({ [name]: file }, { wiring });
        run(`require("${name}").${call}.show(["21\\xc2\\xb0C"])`);
        assert.deepEqual([lines(glass)[0], violations], ["21°C", []]);
      });
  }

  it("LCDMenus works a display from another file", () => {
    const { run, glass, advance } = boardWith({ CharLCD: "LCDParallel", "CharLCD-menu": "LCDMenus" });
    run(`var menu = require("CharLCD-menu").showMenu(require("CharLCD").${PARALLEL}, { Heat: { value: 5 } })`);
    run("menu.select(); menu.move(-1); menu.select()");
    advance(100);
    assert.match(lines(glass)[0], /^>Heat +6$/);
  });

  for (const [name, change] of [
    ["old firmware", 'process.version = "2v12"'],
    ["a small build", "E.decodeUTF8 = undefined"],
  ])
    it(`says what to install on ${name}`, () => {
      const { run } = boardWith({ HD44780: "HD44780" });
      run(change);
      assert.throws(() => run('require("HD44780")'), /install a full build of 2v13 or later/);
    });

  it("is loaded afresh after its loading was cut short", () => {
    const { run, board, glass } = boardWith({});
    board.storage.files.set("CharLCD", single("LCDParallel").replace("void 0;", 'void 0;throw Error("cut short");'));
    assert.throws(() => run('require("CharLCD")'), /cut short/);
    board.storage.files.set("CharLCD", single("LCDParallel"));
    run(`require("CharLCD").${PARALLEL}.print("again")`);
    assert.equal(lines(glass)[0], "again");
  });
});
