const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const { programImage } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { charlcd, config, folderWith } = require("../support/command");
const { command, serveBoard } = require("../support/served-board");

const ENCODER = { encoder: { a: "A0", b: "A1", button: "A2" } };
const PAD = { rows: ["A0", "A1", "A2", "A3"], cols: ["A4", "A5", "A6"] };
const I2C = { wiring: { bus: "i2c" } };
const ECHO = 'keys.on("key", (key) => lcd.print(key[0]));';
const fileWith = (code) => path.join(folderWith({ "main.js": code }), "main.js");

describe("the config's input", () => {
  it("is refused with the key that is wrong", () => {
    const cases = [
      [{}, /input must have buttons, encoder, ladder or keypad/],
      [{ keypad: { rows: ["A0"] } }, /input.keypad.cols must be a list of 1 to 5 pins/],
      [{ keypad: { rows: PAD.cols, cols: PAD.rows } }, /input.keypad.layout is needed for 3 rows of 4 keys/],
      [{ keypad: { ...PAD, layout: "123456789" } }, /input.keypad.layout must be 4 rows of 3 keys/],
      [{ keypad: { ...PAD, layout: ["1234", "56", "789", "*0#"] } }, /input.keypad.layout must be 4 rows of 3 keys/],
      [{ keypad: { ...PAD, layout: "123456789←0#" } }, /input.keypad.layout must be ASCII/],
      [
        { keypad: { ...PAD, cols: ["A4", "A5", "A0"] } },
        /input.keypad.cols\[2\]: A0 is already input.keypad.rows\[0\]/,
      ],
      [{ keypad: { ...PAD, cols: ["A4", "A5", "B4"] } }, /input.keypad.cols\[2\]: .* B4 shares its interrupt with A4/],
      [{ buttons: { selct: "A0" } }, /unknown key "input.buttons.selct"; .*select/],
      [{ buttons: { up: "B10" } }, /input.buttons.up: B10 is already wiring.scl/],
      [{ buttons: { up: "A0" }, ladder: "A0" }, /input.ladder: A0 is already input.buttons.up/],
      [{ buttons: { up: "D4" } }, /input.buttons.up: the .* has no pin D4/],
      [{ buttons: { up: "A1", down: "B1" } }, /input.buttons.down: .* B1 shares its interrupt with A1/],
      [{ encoder: { a: "A0" } }, /input.encoder.b must be a pin/],
      [{ encoder: { a: "A0", b: "A1", steps: 3 } }, /input.encoder.steps must be 2 or 4/],
      [{ ladder: "B4" }, /input.ladder: .* cannot measure a voltage on B4/],
      [{ ladder: "A0", levels: { up: 145 } }, /input.levels.up must be a number from 0 to 1/],
      [{ ladder: "A0", levels: { up: 0.3, down: 0.31 } }, /up and down are too near/],
    ];
    for (const [input, error] of cases) assert.throws(() => resolveSetup({ ...I2C, input }), error);
  });

  it("has a board store only the kinds that a program uses", async () => {
    const kindsFor = async (code) => {
      const { needs } = programImage(resolveSetup({ ...I2C, input: ENCODER }), await compileProgram(fileWith(code)));
      return needs.exports["CharLCD-input"] ?? [];
    };
    assert.deepEqual(await kindsFor(ECHO), ["encoder"]);
    assert.deepEqual(await kindsFor("const keys = [1]; lcd.print(keys[0]);"), []);
    assert.deepEqual(await kindsFor('import { ladder } from "CharLCD-input"; ladder(A3);'), ["ladder"]);
    const byName =
      'const input = require("CharLCD-input"), kind = "buttons"; input.ladder(A3); input[kind]({ up: A4 });';
    assert.deepEqual(await kindsFor(byName), ["buttons", "ladder"]);
  });

  it("is named when a program lacks it", () =>
    assert.rejects(simulateProgram(fileWith(ECHO)), /keys.* is not defined\nnote: .*"input"/));

  it("is not needed for the plate's keys", async () => {
    const sim = await simulateProgram(fileWith(ECHO), { wiring: { bus: "i2c", backpack: "mcp23017-plate" } });
    for (const key of ["up", "down", "left", "right", "select"]) sim.press(key);
    assert.deepEqual([sim.glass.rows[0].trim(), sim.violations], ["udlrs", []]);
    assert.throws(() => sim.press("back"), /has no key "back"/);
    sim.run("lcd.close()");
    assert.equal(sim.board.timers.count, 0);
  });
});

describe("the commands, with keys", () => {
  const project = () => folderWith({ "main.js": ECHO, ...config({ ...I2C, input: ENCODER }) });

  it("sim presses a list of them", async () => {
    const cwd = project();
    assert.match((await command(["sim", "main.js", "--keys", "down up back select A2"], { cwd })).stdout, /dubss /);
    await assert.rejects(
      command(["sim", "main.js", "--keys", "dwon"], { cwd }),
      /--keys: there is no key "dwon"; .*down/,
    );
  });

  it("sim types on a keypad", async () => {
    const cwd = folderWith({ "main.js": ECHO, ...config({ ...I2C, input: { keypad: PAD } }) });
    assert.match((await command(["sim", "main.js", "--keys", "* 1200#"], { cwd })).stdout, /\*1200# /);
  });

  it("flash gives them to the program", async () => {
    const board = await serveBoard({ ...I2C, input: ENCODER });
    await command(["flash", "main.js", "--port", board.port], { cwd: project() });
    board.cutPower();
    board.turn(2);
    assert.equal(board.glass.rows[0].trim(), "dd");
  });

  it("repl gives them to a line that mentions them", async () => {
    const board = await serveBoard({ ...I2C, input: ENCODER });
    const input = 'var term = require("CharLCD-terminal").terminal(lcd)\nkeys.on("key", (key) => term.write(key))';
    assert.equal((await charlcd(["repl", "--port", board.port], { cwd: project(), input })).status, 0);
    board.turn(-1);
    assert.equal(board.glass.rows[0].trim(), "up");
  });

  it("doctor measures a ladder, and prints the config for it", async () => {
    const board = await serveBoard(I2C);
    const held = [0, 0.101, 0.25, 0.26, 0.6];
    const readings = [0.9, ...held.flatMap((level) => [level, level, 0.9, 0.9])];
    board.tamper = (text) =>
      void (text.includes("analogRead") && (board.board.pins.get("A0").analog = readings.shift()));
    const { stdout, status } = await command(["doctor", "--ladder", "A0", "--port", board.port], {
      cwd: folderWith(config(I2C)),
    });
    assert.match(stdout, /input: { ladder: "A0", levels: { right: 0, up: 0.1, down: 0.25, select: 0.6, none: 0.9 } }/);
    assert.deepEqual([status, stdout.match(/^problem .*/gm)], [1, ["problem  ladder: left reads the same as down"]]);
  });
});
