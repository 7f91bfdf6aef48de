// Which parts of the driver `flash` stores, and what the simulator does about the others.
const assert = require("node:assert/strict");
const path = require("node:path");
const { simulate, simulateProgram } = require("espruino-charlcd/sim");
const { neededModules } = require("../../dist/lib/build/needed-modules");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { folderWith } = require("../support/command");
const { lines } = require("../support/display");

const PARTS = /products|variant|rows|kana|AiP|ST70|WS00|US20/;

function partsStored(config, code) {
  const names = neededModules(resolveSetup(config), code === undefined ? [] : ["CharLCD"], code);
  return [...names]
    .filter((name) => PARTS.test(name))
    .map((name) => name.slice("CharLCD-".length))
    .sort()
    .join(" ");
}

describe("a backpack's modules", () => {
  const stored = (wiring, code, panel) =>
    ["expander", "port-reads", "reading", "pins"].filter((part) =>
      neededModules(resolveSetup({ panel, wiring: { bus: "i2c", ...wiring } }), [], code).has(`CharLCD-${part}`),
    );

  it("include the pin maps only for another backpack than the common one, or for two enables", () => {
    assert.deepEqual(
      [stored({}, ""), stored({ backpack: "mjkdz" }, ""), stored({}, "", "40x4")],
      [[], ["expander"], ["expander"]],
    );
  });

  it("include the reads for a program that mentions them, for rw, and for the console", () => {
    const all = ["expander", "port-reads", "reading"];
    assert.deepEqual([stored({}, 'lcd["read"]()'), stored({ rw: true }, ""), stored({})], [all.slice(1), all, all]);
  });

  it("are named by a read that misses them, with the remedy", () => {
    const { board, lcd } = simulate({ wiring: { bus: "i2c" } });
    board.storage.files.delete("CharLCD-reading");
    assert.throws(() => lcd.read("address"), /CharLCD-reading.* not found; charlcd repl stores it/);
  });
});

describe("a controller's modules", () => {
  it("are not stored for a plain display, even if the program connects by itself", () => {
    assert.deepEqual([partsStored({}), partsStored({}, 'var controller = connect(pins, { panel: "20x4" })')], ["", ""]);
  });

  it("are stored if the config selects it", () => {
    assert.equal(partsStored({ panel: "DOGM163" }), "ST7036 kana products rows variant");
  });

  it("are stored if the program names it, or a product that has it", () => {
    assert.equal(partsStored({}, 'connectI2C(i2c, { controller: "AiP31068" })'), "AiP31068 products variant");
    assert.equal(partsStored({}, 'var name = "AQM0802"'), "ST7032 kana products variant");
  });

  it("include the list of names where the program has a name that is none", () => {
    assert.match(partsStored({}, 'connectI2C(i2c, { panel: "AQM1620" })'), /products/);
  });

  it("are missed in the simulator where the board would miss them", async () => {
    const program = (name) => `I2C2.setup({ scl: B10, sda: B3 });
      require("CharLCD").connectI2C(I2C2, { panel: ${name}, vdd: 3.3 }).print("Hi");`;
    const folder = folderWith({
      "named.js": program('"grove-mono"'),
      "made.js": program('["grove", "mono"].join("-")'),
    });
    const start = (file) =>
      simulateProgram(path.join(folder, file), { panel: "RW1063-16x2", wiring: { address: 0x3e } });
    assert.equal(lines((await start("named.js")).glass)[0], "Hi");
    await assert.rejects(start("made.js"), /made\.js:2: .*CharLCD-products, which "charlcd flash" would not store/);
  });
});
