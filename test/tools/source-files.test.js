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
  it("may be UTF-16, in either order, with a mark or without", async () => {
    for (const text of ['\ufefflcd.print("21°C");', 'lcd.print("21°C");'])
      for (const bytes of [utf16(text), utf16(text).swap16()]) assert.equal(await topRow(bytes), "21°C");
  });

  it("may have comments in an older code page", async () => {
    assert.equal(await topRow(latin1('/* café\n° */ lcd.print("a//b"); // l\'été')), "a//b");
    const config = fileWith("espruino.config.js", latin1('// entrée\nexports.panel = "8x2";'));
    assert.equal(loadSetup({}, path.dirname(config)).options.panel, "8x2");
  });

  it("is refused at the line where its text is in an older code page", async () => {
    await assert.rejects(topRow(latin1('// café\nlcd.print("// 21°C");')), /main\.ts:2: .*save the file as UTF-8/);
    const setup = fileWith("setup.ts", latin1('\nexport default () => "°";'));
    assert.throws(() => loadSetupFile(setup), /setup\.ts: line 2: .*save the file as UTF-8/);
  });

  it("is not blamed for a line of a file that it imports", () => {
    const setup = fileWith("setup.ts", 'import "./pins";', { "pins.ts": "\n\nconst = 1;" });
    assert.throws(() => loadSetupFile(setup), /setup\.ts: line 3 of pins\.ts: /);
  });
});
