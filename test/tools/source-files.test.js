const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const { loadSetup } = require("../../dist/lib/config/load");
const { loadSetupFile } = require("../../dist/lib/config/setup-file");
const { folderWith } = require("../support/command");

const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");
const fileWith = (name, contents, others) => path.join(folderWith({ [name]: contents, ...others }), name);
const topRow = async (contents) => (await simulateProgram(fileWith("main.ts", contents))).glass.rows[0].trimEnd();

describe("a source file", () => {
  it("may be UTF-16 in either order, if a mark says so", async () => {
    const text = 'lcd.print("21°C");';
    for (const swapped of [(bytes) => bytes, (bytes) => bytes.swap16()]) {
      assert.equal(await topRow(swapped(utf16(`\ufeff${text}`))), "21°C");
      await assert.rejects(topRow(swapped(utf16(text))), /main\.ts:1: .*save the file as UTF-8/);
    }
  });

  it("may have its ending in capitals", async () => {
    const { glass } = await simulateProgram(
      fileWith("main.TS", 'const c: number = 19.96; lcd.print(c.toFixed(1) + "°");'),
    );
    assert.equal(glass.rows[0].trimEnd(), "20.0°");
  });

  it("may have comments in an older code page", async () => {
    assert.equal(await topRow(latin1('/* café\n° */ lcd.print("a//b"); // l\'été')), "a//b");
    const config = fileWith("espruino.config.js", latin1('// entrée\nexports.panel = "8x2";'));
    assert.equal(loadSetup({}, path.dirname(config)).options.panel, "8x2");
  });

  it("is refused at the line where its text is in an older code page", async () => {
    await assert.rejects(topRow(latin1('// café\nlcd.print("// 21°C");')), /main\.ts:2: .*save the file as UTF-8/);
    await assert.rejects(topRow(latin1('const quote = /"/; // é\nlcd.print(`a\n${1}°`);')), /main\.ts:3: .*UTF-8/);
    const setup = fileWith("setup.ts", latin1('\nexport default () => "°";'));
    assert.throws(() => loadSetupFile(setup), /setup\.ts: line 2: .*save the file as UTF-8/);
  });

  it("is not blamed for a line of a file that it imports", () => {
    const setup = fileWith("setup.ts", 'import "./pins";', { "pins.ts": "\n\nconst = 1;" });
    assert.throws(() => loadSetupFile(setup), /setup\.ts: line 3 of pins\.ts: /);
  });
});

describe("a mistake in a config", () => {
  const CASES = {
    "a key in a list": [
      'module.exports = {\n wiring: {\n  data: ["A0", "A1",\n   "A2", 3] } };',
      /: line 4: wiring\.data\[3\] /,
    ],
    "a key that is unknown": ['export default {\n panel: "16x2",\n "colls": 3 };', /: line 3: unknown key "colls"/],
    "a panel that is unknown": ['exports.vdd = 5;\nexports.panel = "17q";', /: line 2: unknown panel/],
    "a size that no panel has": ['exports.vdd = 5;\nexports.panel = "50x2";', /: line 2: no panel is/],
    "a key that is assigned": ['exports.panel = "16x2";\nexports.vdd = 9;', /: line 2: vdd /],
    "a part in a variable": ['const wiring = {\n rs: "Z" };\nmodule.exports = { wiring };', /: line 2: wiring\.rs /],
    "a pin that is taken twice": ['module.exports = {\n wiring: { rs: "B3",\n e: "B3" } };', /: line [23]: wiring\./],
    "a pin with no quotes": ["// pins\n\nmodule.exports = {\n wiring: { rs: B3 } };", /: line 4: B3 .* in quotes/],
  };
  for (const [name, [text, message]] of Object.entries(CASES))
    it(`names the line of ${name}`, () =>
      assert.throws(() => loadSetup({}, path.dirname(fileWith("espruino.config.js", text))), message));

  it("names no line if a flag is at fault", () => {
    const folder = path.dirname(fileWith("espruino.config.js", 'exports.rom = "A00";'));
    assert.throws(() => loadSetup({ rom: "none" }, folder), /config\.js: rom must/);
  });
});
