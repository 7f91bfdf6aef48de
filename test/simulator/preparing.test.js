const assert = require("node:assert/strict");
const path = require("node:path");
const { simulate, simulateProgram } = require("espruino-charlcd/sim");
const { charlcd, config, folderWith } = require("../support/command");

function start(code, options, files) {
  return simulateProgram(path.join(folderWith({ "main.js": code, ...files }), "main.js"), options);
}

describe("before a program starts", () => {
  it("Storage has its files, and a bad one is named", async () => {
    const storage = { text: "Łódź", json: { n: 1 }, bytes: Uint8Array.of(65) };
    const { glass } = await start(
      'const s = require("Storage"); lcd.print(s.read("text") + s.readJSON("json").n + s.read("bytes"))',
      { storage },
    );
    assert.equal(glass.rows[0].trim(), "Łódź1A");
    await assert.rejects(start("", { storage: { big: "x".repeat(1e5) } }), /cannot put "big" in Storage/);
  });

  it("stand-ins replace libraries and installed modules, and have events", async () => {
    const Wifi = { connect: (_ssid, _options, done) => done(null) };
    const modules = { Wifi, Sensor: "exports.read = function () { return 7; };" };
    const { glass, advance } = await start(
      `const wifi = require("Wifi"); wifi.on("disconnected", () => lcd.print(" gone"));
      wifi.connect("home", {}, () => lcd.print("joined " + require("Sensor").read()));`,
      { board: "esp32", wiring: {}, modules },
      { "node_modules/Sensor/index.js": "exports.read = () => 1;" },
    );
    Wifi.emit("disconnected");
    advance(1);
    assert.equal(glass.rows[0].trim(), "joined 7 gone");
  });

  it("a setup may be async, and may hold a button down", async () => {
    const setup = async ({ press }) => press(await Promise.resolve("A0"), 1000);
    assert.equal(
      (await start('A0.mode("input_pullup"); lcd.print(A0.read())', { setup })).glass.rows[0].trim(),
      "false",
    );
  });

  it("charlcd sim runs the config's setup file, or the flag's", async () => {
    const cwd = folderWith({
      ...config({ setup: "low.js" }),
      "main.ts": "lcd.print(analogRead(A0));",
      "low.js": 'module.exports = (sim) => { sim.board.pins.get("A0").analog = 0.25; };',
      "high.ts": `import type { Simulation } from "espruino-charlcd/sim";
        export default (sim: Simulation) => { sim.board.pins.get("A0").analog = 0.75; };`,
    });
    const shown = async (...flags) =>
      JSON.parse((await charlcd(["sim", "main.ts", "--json", ...flags], { cwd })).stdout).rows[0].trim();
    assert.deepEqual(await Promise.all([shown(), shown("--setup", "high.ts")]), ["0.25", "0.75"]);
  });

  it("a setup file that is missing, broken or throws is named", async () => {
    const files = {
      "none.ts": "export const a = 1;",
      "syntax.ts": "\nlet = = 1",
      "throws.ts": 'export default (sim) => sim.press("Z9");',
    };
    const folder = folderWith(files);
    const expected = {
      "gone.ts": "no such setup file",
      "none.ts": "its default export",
      "syntax.ts": "line 2",
      "throws.ts": "this board has no pin Z9",
    };
    for (const [name, message] of Object.entries(expected))
      await assert.rejects(start("", { setup: path.join(folder, name) }), new RegExp(`${name}: ${message}`));
  });
});

describe("a program that disagrees with the config", () => {
  it("is told where the display is, and what to put in the config", async () => {
    await assert.rejects(
      start('I2C1.setup(); require("CharLCD").connectI2C(I2C1, { address: 0x3f });'),
      /main\.js:1.*\n.*wired to the parallel bus, as \{ rs: "A6", e: "A7".*connects to I2C.*wiring: \{ bus: "i2c", scl: "B6", sda: "B7", address: 0x3f \}/,
    );
  });

  it("is noticed through the stock module's functions too", async () => {
    const { wiringAdvice } = await start('require("HD44780").connect(A0, A1, A2, A3, A4, A5);');
    assert.match(wiringAdvice.text, /wiring: \{ bus: "parallel", rs: "A0", e: "A1", data: \["A2", "A3", "A4", "A5"\]/);
  });

  it("is noticed even if only two pins are swapped, and not when they agree", async () => {
    const advice = async (data) =>
      (await start(`require("CharLCD").connect({ rs: A6, e: A7, data: [${data}] });`)).wiringAdvice.text;
    assert.match(await advice("B10, B1, B13, B14"), /data: \["B10", "B1", "B13", "B14"\]/);
    assert.equal(await advice("B1, B10, B13, B14"), undefined);
  });
});

describe("custom glyphs on the glass", () => {
  it("are told apart by slot or by name", () => {
    const { lcd, glass } = simulate({ panel: "8x1" });
    const [bell, tap] = [
      [4, 14, 14, 14, 31, 1, 4, 0],
      [1, 3, 7, 1, 3, 7, 1],
    ];
    lcd.createChar(3, bell);
    lcd.createChar(5, tap);
    lcd.print("\x03\x05 Ł");
    assert.deepEqual([glass.rows, glass.read()], [["▒▒ Ł    "], ["{3}{5} Ł    "]]);
    assert.deepEqual(glass.read({ bell: 3, tap }), ["{bell}{tap} Ł    "]);
    assert.deepEqual(glass.glyphs({ bell })[0], { col: 0, row: 0, slot: 3, dots: bell, name: "bell" });
  });
});
