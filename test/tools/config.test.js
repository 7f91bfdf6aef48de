const assert = require("node:assert/strict");
const { loadSetup } = require("../../dist/lib/config/load");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { levelWarnings, pinWarnings } = require("../../dist/lib/config/warnings");
const { folderWith } = require("../support/command");

const load = (text, overrides, files) => loadSetup(overrides, folderWith({ "espruino.config.js": text, ...files }));

describe("espruino.config.js", () => {
  it("needs no key", () => {
    const { board, options, wiring } = load("module.exports = {}");
    assert.deepEqual(
      [board, options.panel, wiring],
      ["pico", "20x4", { bus: "parallel", rs: "A6", e: "A7", data: ["B1", "B10", "B13", "B14"] }],
    );
    assert.deepEqual(resolveSetup({ board: "esp32" }).wiring, {
      bus: "parallel",
      rs: "D19",
      e: "D23",
      data: ["D25", "D26", "D27", "D32"],
    });
    assert.deepEqual(resolveSetup({ board: "esp32", panel: "RW1063-16x2" }).wiring, {
      bus: "i2c",
      scl: "D22",
      sda: "D21",
    });
  });

  it("may be either kind of module, whatever package.json says, and saved as Windows does", () => {
    for (const type of ["module", "commonjs"]) {
      for (const text of [
        'module.exports = { panel: "8x2" }',
        '\ufeffexport default {\r\n panel: "8x2" }',
        Buffer.from('\ufeffexports.panel = "8x2"', "utf16le"),
      ]) {
        assert.equal(load(text, {}, { "package.json": JSON.stringify({ type }) }).options.panel, "8x2");
      }
    }
  });

  it("gives way to flags", () =>
    assert.equal(load('module.exports = { panel: "8x2" }', { panel: "20x2" }).options.panel, "20x2"));

  const MISTAKES = {
    '{ pannel: "16x2" }': /unknown key "pannel"; did you mean "panel"/,
    '{ wiring: { rss: "A1" } }': /unknown key "wiring.rss"; did you mean "rs"/,
    '{ panel: "NC2004" }': /unknown panel "NC2004"; did you mean "NC2004A"/,
    '{ board: "esp" }': /board must be .*did you mean "esp32"/,
    '{ wiring: { data: ["A0"] } }': /wiring.data must be a list of 4 or 8 pins/,
    '{ wiring: { rs: "A7" } }': /wiring.e: A7 is already wiring.rs/,
    '{ wiring: { rs: "A1);evil(" } }': /wiring.rs must be a pin name/,
    "{ wiring: { rs: A1 } }": /put pin names in quotes/,
    '{ wiring: { rs: "D19" } }': /Pico has no pin D19/,
    '{ panel: "40x4", wiring: { bus: "spi" } }': /needs the parallel bus/,
    "{ panel: }": /line 1/,
    "[]": /the config must be an object/,
  };
  for (const [text, message] of Object.entries(MISTAKES)) {
    it(`names the mistake in ${text}`, () =>
      assert.throws(() => load(`module.exports = ${text}`), new RegExp(`espruino\\.config\\.js: .*${message.source}`)));
  }

  describe("pins that belong to something else", () => {
    const withRs = (board, rs) => resolveSetup({ board, wiring: { rs } });
    it("refuses the ESP32's flash pins and inputs", () => {
      for (const number of [6, 7, 8, 9, 10, 11]) assert.throws(() => withRs("esp32", `D${number}`), /flash/);
      for (const number of [34, 35, 36, 37, 38, 39]) assert.throws(() => withRs("esp32", `D${number}`), /input only/);
    });
    it("warns of boot straps and consoles, and not of the defaults", () => {
      for (const [board, pin, why] of [
        ["esp32", "D12", /boot strap/],
        ["esp32", "D1", /console/],
        ["esp32", "D3", /console/],
        ["pico", "B6", /console/],
        ["pico", "B7", /console/],
      ]) {
        assert.match(pinWarnings(withRs(board, pin))[0], why);
      }
      for (const board of ["pico", "esp32"])
        for (const bus of ["parallel", "i2c", "spi"])
          assert.deepEqual(pinWarnings(resolveSetup({ board, wiring: { bus } })), []);
    });
  });

  it("warns of logic levels", () => {
    const warnings = (config) => levelWarnings(resolveSetup(config)).join();
    assert.match(warnings({ panel: "MC42005B6W" }), /needs 3\.5 V/);
    assert.match(warnings({ board: "esp32", wiring: { rw: "D4" } }), /5 V on D25.*not 5 V tolerant/);
    assert.equal(warnings({ wiring: { rw: "A4" } }) + warnings({ board: "esp32", vdd: 3.3, wiring: { rw: "D4" } }), "");
  });
});
