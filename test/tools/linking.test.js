// What the link step puts into an image, and what happens to a program that needs more.
const assert = require("node:assert/strict");
const path = require("node:path");
const { simulateProgram } = require("espruino-charlcd/sim");
const { select } = require("../../dist/lib/build/driver/select");
const { programImage, storedBytes } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { features } = require("../../dist/lib/build/room");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { folderWith } = require("../support/command");
const { lines } = require("../support/display");

const lean = true;
const fileWith = (code) => path.join(folderWith({ "main.js": code }), "main.js");
const imageOf = async (code, config = {}) => programImage(resolveSetup(config), await compileProgram(fileWith(code)));
const driverOf = async (code, config) => (await imageOf(code, config)).files.get("CharLCD");
const start = (code, config) => simulateProgram(fileWith(code), config);
const shown = async (code, config) => lines((await start(code, config)).glass)[0];
const padding = (bytes) => `var text = "${"x".repeat(bytes)}";`;

describe("an image", () => {
  for (const config of [{}, { lean }, { lean, wiring: { bus: "i2c" } }])
    it(`does not depend on the words in a program's strings and comments: ${JSON.stringify(config)}`, async () =>
      assert.equal(
        await driverOf('lcd.show(["Please read this, or scroll: ST7032"]); // lcd.createChar', config),
        await driverOf('lcd.show(["Please skim this"]);', config),
      ));

  it("is left out for a program that has no display", async () =>
    assert.deepEqual([...(await imageOf("print(1);")).files.keys()], [".bootcde"]));

  it("has every method and letter by default, also for eval", async () =>
    assert.equal(await shown('lcd.clear(); eval("lcd.pu" + "t(1, 0, E.toString(0xc5, 0x81))");'), " Ł"));

  it("has only the hardware of its config", async () => {
    const partsOf = async (config) => (await imageOf("lcd.clear();", { lean, ...config })).needs.parts.sort().join();
    assert.equal(await partsOf({}), "A00,parallel");
    assert.equal(await partsOf({ heal: 500, wiring: { bus: "i2c" } }), "A00,backpack,heal");
  });

  it("divides into features that add up to it", async () => {
    const image = await imageOf('lcd.show([require("CharLCD-widgets").bar(0.5, 9)]);', { lean });
    const sizes = features(image);
    assert.ok(sizes.some(([name]) => name === "CharLCD-widgets"));
    assert.equal(
      sizes.reduce((sum, [, bytes]) => sum + bytes, 0),
      storedBytes(image.files),
    );
  });

  for (const version of [213, 229])
    it(`runs as it is packed for firmware ${version}`, async () => {
      const file = fileWith('lcd.show(["Łódź 21°C \\\\"]);');
      const { board, setup, glass, run } = await simulateProgram(file);
      for (const [name, code] of programImage(setup, await compileProgram(file), version).files)
        board.storage.files.set(name, code);
      run("lcd.clear(); load();");
      board.advance(2e9);
      assert.equal(lines(glass)[0], "Łódź 21°C \\");
    });
});

describe("a lean image", () => {
  const hasScroll = async (code) => select((await imageOf(code, { lean })).needs).wanted.method.has("scroll");

  for (const code of [
    "lcd.scroll(1);",
    'lcd["scroll"](1);',
    "var devices = { panel: lcd }; devices.panel.scroll(1);",
    "setTimeout(lcd.scroll.bind(lcd, 1), 5);",
    "const { scroll } = lcd; scroll.call(lcd, 1);",
    "lcd.nudge = function () { this.scroll(1); }; lcd.nudge();",
  ])
    it(`has the method in ${code}`, async () => assert.ok(await hasScroll(code)));

  for (const code of [
    "var own = { scroll: { value: 1 } }; lcd.show([own.scroll.value]);",
    "function Own() { this.scroll = print; this.scroll(1); } lcd.show([new Own()]);",
  ])
    it(`lacks it in ${code}`, async () => assert.equal(await hasScroll(code), false));

  it("has its program packed, and still names the line of an error", async () => {
    const code = "lcd.show([typeof 1]);\nfunction fail(value) {\n  if (value !== 0) return value.no.such;\n}\nfail(1);";
    assert.doesNotMatch((await imageOf(code, { lean })).files.get(".bootcde"), /function|return/);
    await assert.rejects(start(code, { lean }), /main\.js:3: /);
  });

  it("runs from a file whose name is not ASCII", async () => {
    const file = path.join(folderWith({ "żółw.js": "if (lcd) lcd.show([typeof 1]);" }), "żółw.js");
    assert.equal(lines((await simulateProgram(file, { lean })).glass)[0], "number");
  });

  const computed = 'lcd.show([""]); lcd[["pr", "int"].join("")]("late");';
  it("says what to include for a method whose name is worked out", () =>
    assert.rejects(start(computed, { lean }), /main\.js:1: [^]*print[^]*include/));

  it("has a method that is included", async () =>
    assert.equal(await shown(computed, { lean, include: ["print"] }), "late"));

  it("has the letters of the program's strings", async () =>
    assert.equal(await shown('lcd.show(["Łódź 21°C"]);', { lean }), "Łódź 21°C"));

  it("does without the font if the ROM has them all, in UTF-8 or as one byte", async () => {
    const code = 'lcd.show(["21°C 5\\xb5s ä"]);';
    assert.equal(await shown(code, { lean }), "21°C 5µs ä");
    assert.ok((await driverOf(code, { lean })).length < (await driverOf('lcd.show(["ł"]);', { lean })).length - 3000);
  });

  const arriving = "lcd.show([E.toString(0x54, 0xc3, 0xbc, 0x72)]);";
  it("shows any other letter as ?, and the simulator names it", async () => {
    const { glass, missingLetters } = await start(arriving, { lean });
    assert.deepEqual([lines(glass)[0], [...missingLetters]], ["T?r", ["ü"]]);
  });

  for (const entry of ["äöü", "font"])
    it(`has it with include: ["${entry}"]`, async () =>
      assert.equal(await shown(arriving, { lean, include: [entry] }), "Tür"));

  it("refuses an entry of include that is nothing", () =>
    assert.rejects(imageOf("lcd.clear();", { lean, include: ["scrol"] }), /include: "scrol" .*scroll/));
});

describe("a program that connects by itself", () => {
  const grove = (name) => `I2C2.setup({ scl: B10, sda: B3 });
    require("CharLCD").connectI2C(I2C2, { panel: ${name}, vdd: 3.3 }).print("Hi");`;
  const config = { panel: "RW1063-16x2", wiring: { address: 0x3e } };
  const made = grove('["grove", "mono"].join("-")');

  it("gets the parts that its options name", async () =>
    assert.equal(await shown(grove('"grove-mono"'), config), "Hi"));

  it("gets the usual ones for options that come at run time", async () => {
    const options = `JSON.parse('{"panel":"20x4","heal":500}')`;
    const code = `require("CharLCD").connect({ rs: A6, e: A7, data: [B1, B10, B13, B14] }, ${options}).print("Hi");`;
    assert.equal(await shown(code, { lean }), "Hi");
  });

  it("is told what to include for any other", () => assert.rejects(start(made, config), /main\.js:2: .*include/));

  it("then gets it", async () => assert.equal(await shown(made, { ...config, include: ["grove-mono"] }), "Hi"));
});

describe("a long program", () => {
  const program = (bytes) => `${padding(bytes)} lcd.show([E.toString(0xc5, 0x81)]);`;

  it("loses the methods that it never names before it loses its room, and no letter", async () => {
    assert.ok((await imageOf(program(32000))).squeezed);
    assert.equal(await shown(program(32000)), "Ł");
  });

  it("keeps them with lean: false, and so may not fit", () =>
    assert.rejects(start(program(32000), { lean: false }), /more than the 49152 bytes.*with lean: true/));

  it("is told when lean would make it fit", () => assert.rejects(start(program(41000)), /with lean: true .* and fits/));

  it("is told how much must go when nothing would", () =>
    assert.rejects(start(program(50000)), /even with lean: true.* \d+ bytes must go.*the program/));
});
