// The backlight's models, driven without the driver.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { PNG } = require("pngjs");
const { createSimulation } = require("espruino-charlcd/sim");
const { drawPng } = require("../../dist/lib/cli/render/png");
const { drawGlass } = require("../../dist/lib/cli/render/terminal");
const { describeWith } = require("../support/command");
const { hexBytes, lines, simulate } = require("../support/display");
const { LIGHTS } = require("../support/lights");

/** `write` takes I2C writes as "04 ff, 03 00", and returns the light after them. */
function bare(chip, address) {
  const simulation = createSimulation(LIGHTS[chip].options);
  simulation.run("I2C2.setup({ scl: B10, sda: B3 })");
  function write(writes, to = address) {
    for (const bytes of writes.split(", ")) simulation.run(`I2C2.writeTo(${to}, [${hexBytes(bytes)}])`);
    return simulation.glass.light;
  }
  return { ...simulation, write };
}

describe("the simulated backlight chips", () => {
  it("a PCA9633 is dark while it sleeps, and while its outputs are off", () => {
    assert.equal(bare("PCA9633", 0x62).write("04 ff, 08 aa"), "#000000");
    const { write } = bare("PCA9633", 0x62);
    assert.deepEqual([write("04 ff, 00 00"), write("08 aa"), write("08 ff, 06 80")], ["#000000", "#ff0000", "#800000"]);
  });

  it("a PCA9633 moves its pointer only when bit 7 says so, and can be read", () => {
    const { write, run } = bare("PCA9633", 0x62);
    assert.deepEqual([write("00 00, 08 aa, 02 11 22 33"), write("82 11 22 33")], ["#000033", "#332211"]);
    write("03");
    assert.equal(run("I2C2.readFrom(0x62, 1)[0]"), 0x22);
  });

  it("a PCA9633 answers the all-call address until MODE1 is cleared", () => {
    const { write } = bare("PCA9633", 0x62);
    write("00 00", 0x70);
    assert.throws(() => write("00 00", 0x70), /Timeout/);
  });

  it("an SGM31323 glows at a level of 0, and does not acknowledge a reset", () => {
    const { write, glass } = bare("SGM31323", 0x30);
    assert.deepEqual([write("06 00, 07 00, 08 00, 04 15"), write("06 ff, 04 01")], ["#010101", "#ff0000"]);
    assert.throws(() => write("00 07"), /Timeout/);
    assert.equal(glass.backlight, false);
  });

  it("an SN3193 shows nothing until it runs and has latched, and must not be read", () => {
    assert.equal(bare("SN3193", 0x6b).write("04 ff, 07 00"), "#000000");
    const { write, run, violations } = bare("SN3193", 0x6b);
    assert.deepEqual([write("00 20, 04 40"), write("07 00"), write("2f 00")], ["#000000", "#404040", "#000000"]);
    run("I2C2.readFrom(0x6b, 1)");
    assert.match(violations[0].message, /SN3193 was read/);
  });
});

describe("the simulated open-drain backlight pin", () => {
  for (const [code, count] of [
    ["B15.set(); B15.reset()", 1],
    ["analogWrite(B15, 0.1)", 1],
    ['pinMode(B15, "opendrain"); B15.set(); B15.reset()', 0],
  ]) {
    it(`${count ? "reports" : "passes"} ${code}`, () => {
      const { run, violations } = createSimulation(LIGHTS["an open-drain pin"].options);
      run(code);
      assert.deepEqual(
        violations.map(({ rule }) => rule),
        Array(count).fill("light"),
      );
    });
  }
});

describe("the picture of the glass", () => {
  const brightness = (hex) => Buffer.from(hex.slice(1), "hex").reduce((sum, level) => sum + level);
  const gap = (one, other) => Math.abs(brightness(one) - brightness(other));

  it("has the backlight's colour, in a PNG and in a terminal", () => {
    const { lcd, glass } = simulate({ panel: "grove-rgb" });
    lcd.backlight("#ff0000");
    const [red, green, blue] = PNG.sync.read(drawPng(glass)).data;
    assert.ok(red > 200 && green === 0 && blue === 0);
    assert.ok(drawGlass(glass, { isTTY: true, hasColors: () => true }).includes(`[48;2;${red};0;0m`));
  });

  it("dims step by step", () => {
    const { lcd, glass } = simulate(LIGHTS["a pin"].options);
    const [off, half, full] = [0, 0.5, 1].map((level) => (lcd.backlight(level), brightness(glass.colours.ground)));
    assert.ok(0 < off && off < half && half < full);
  });

  it("has faint text at too low a contrast, and boxes at too high a one", () => {
    const { lcd, glass } = simulate({ wiring: { contrast: "A8" } });
    const [low, right, high] = [0.1, 0.5, 1].map((level) => (lcd.contrast(level), glass.colours));
    assert.ok(gap(low.ink, low.ground) < gap(right.ink, right.ground) / 2);
    assert.ok(gap(high.dot, high.ground) > gap(right.dot, right.ground) * 2);
  });
});

const { ESPRUINO_DOCS } = process.env;
describeWith(ESPRUINO_DOCS, "ESPRUINO_DOCS", "Espruino's own GroveLCDRGB", () => {
  it("gives the simulated Grove display its text and colour", () => {
    const { run, standIn, advance, glass } = createSimulation({ panel: "grove-rgb" });
    standIn("GroveLCDRGB", fs.readFileSync(path.join(ESPRUINO_DOCS, "devices/GroveLCDRGB.js"), "utf8"));
    advance(100);
    run('grove = new (require("GroveLCDRGB"))([B10, B3])');
    assert.equal(glass.light, "#ffffff");
    run('grove.setColor(64, 128, 255); grove.write("Hello"); grove.setCursor(5, 1); grove.write("World")');
    assert.deepEqual([lines(glass), glass.light], [["Hello", "     World"], "#4080ff"]);
  });
});
