// The built modules on the real Pico firmware, with its pins judged by the simulated display.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { programImage } = require("../../dist/lib/build/image");
const { compileProgram } = require("../../dist/lib/build/program");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { createSimulation } = require("espruino-charlcd/sim");
const { ROOT, describeWith, folderWith } = require("../support/command");
const { EIGHT_LINES, lines, utf8 } = require("../support/display");
const { MODERN, MODERN_ROWS } = require("../support/modern");
const { available, onPico } = require("../support/pico");

/** The emulator has I2C1 only. */
const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const WIRINGS = {
  "4-bit": {},
  "4-bit, generic": { panel: "20x4" },
  "8-bit": { wiring: { data: EIGHT_LINES } },
  "4-bit with RW": { wiring: { rw: "A4" } },
  "PCF8574 at 100 kHz": { wiring: { ...I2C1, address: 0x3f } },
  "PCF8574 at 400 kHz": { wiring: { ...I2C1, bitrate: 400000, backpack: "mjkdz" } },
  "PCF8574 on software I2C": { wiring: { ...I2C1, software: true } },
  "RW1063 I2C at 100 kHz": { panel: "RW1063-16x2", wiring: I2C1 },
  "RW1063 I2C at 400 kHz": { panel: "RW1063-16x2", wiring: { ...I2C1, bitrate: 400000 } },
  "software SPI": { panel: "RW1063-16x2", wiring: { bus: "spi", software: true } },
};

const FRAME =
  'lcd.show(["abcdefghijklmnopqrst", "ABCDEFGHIJKLMNOPQRST", "01234567890123456789", "!#$%&()*+,-./:;<=>?@"]);';

/** One script, run on the real interpreter and in the simulator, must leave the same glass. */
async function assertSameAsSimulator(script, options = {}) {
  const simulated = createSimulation(options);
  simulated.connect();
  simulated.run(utf8(script));
  const real = await onPico(script, options);
  assert.deepEqual([real.glass.cells, real.violations], [simulated.glass.cells, []]);
  return real;
}

describeWith(available, "ESPRUINO_PICO_ELF", "on the real Pico firmware", () => {
  for (const [name, options] of Object.entries(WIRINGS)) {
    for (const cpi of [0.25, 1, 2]) {
      it(`${name} at CPI ${cpi}, its clock 15% fast, gives the right text and no violation`, async () => {
        const script = `lcd.print("x"); lcd.clear(); ${FRAME} lcd.home(); lcd.print("Łódź 21°C"); lcd.put(1, 1, 7);`;
        const { glass, violations } = await onPico(script, { ...options, cpi, clockRate: 1.15 });
        assert.deepEqual(
          [glass.rows.slice(0, 2).map((row) => row.slice(0, 16)), violations],
          [["Łódź 21°Cjklmnop", "A7CDEFGHIJKLMNOP"], []],
        );
      });
    }
  }

  for (const rom of ["A00", "A02", "western", "cyrillic"]) {
    it(`text and widgets come out as in the simulator: ${rom}`, async () => {
      await assertSameAsSimulator(
        `var w = require("CharLCD-widgets");
        lcd.show(["ąćęńśźżč", "łЙ"]); lcd.createChar(7, [1, 2, 3, 4, 5, 6, 7, 8]); lcd.createChar("g", ["#...#"]);
        lcd.show([w.bar(0.33, 4) + w.sparkline([1, 5]) + w.align(lcd, "é°ガ", 6, "right"), w.bigDigits(1)[0] + "Ж~\\\\🔔", "<\\xe4\\xb0👨‍👩‍👧🇵🇱e\u0301\\t>", "21°C äöüß"]);
        lcd.setCursor(18, 3); lcd.print("\\x07g\\0"); lcd.printRaw([0, 255]);`,
        { rom },
      );
    });
  }

  for (const panel of ["16x1-split", "40x4", "16x2"]) {
    it(`modes and raw commands come out as in the simulator: ${panel}`, async () => {
      await assertSameAsSimulator(
        `lcd.show("one two three four\\nb\\nc\\nd"); lcd.cursor("both"); lcd.setCursor(9, lcd.rows - 1); lcd.mode({ direction: "left" }); lcd.print("é<");
        lcd.mode({ direction: "right", autoscroll: true }); lcd.moveCursor(3); lcd.print(5); lcd.command(0x1c); lcd.scroll(2); lcd.refresh(); lcd.close();`,
        { panel },
      );
    });
  }

  it("reads the address counter, DDRAM and CGRAM", async () => {
    const script =
      'lcd.createChar(0, [1, 2, 3, 4, 5, 6, 7, 8]); lcd.print("\\nHi"); print(lcd.read("address"), lcd.read("ddram", 64, 2).join(), lcd.read("cgram", 6, 2).join());';
    assert.deepEqual((await onPico(script, WIRINGS["4-bit with RW"])).printed, ["66 72,105 7,8"]);
  });

  for (const wiring of [{}, { rw: "A4" }, I2C1]) {
    for (const fault of ["strayPulse", "brownOut"]) {
      it(`heals a ${fault}: ${JSON.stringify(wiring)}`, async () => {
        const seen = [];
        const onPrint = (text, { faults, glass }) => (text === "fault" ? faults[fault]() : seen.push(lines(glass)[0]));
        const script = 'lcd.print("Łódź"); print("fault"); lcd.print(" 21°C"); print("look");';
        const { glass } = await onPico(script, { wiring, heal: 300, lingerMs: 1000, onPrint });
        assert.notEqual(seen[0], "Łódź 21°C");
        assert.deepEqual(lines(glass), ["Łódź 21°C", "", "", ""]);
      });
    }
  }

  it("runs the widgets' timers", async () => {
    const script =
      'var w = require("CharLCD-widgets"); w.screenSaver(lcd, 100); var m = w.marquee(lcd, 0, "abcdefghijklmnopqrstuvwxyz", { interval: 50 }); setTimeout(function () { m.stop(); print("look"); }, 130);';
    const seen = [];
    const { glass } = await onPico(script, {
      lingerMs: 400,
      onPrint: (_, simulation) => seen.push(simulation.glass.rows[0]),
    });
    assert.deepEqual([seen, lines(glass)[0]], [["cdefghijklmnopqrstuv"], ""]);
  });

  it("takes 10 KB strings without running out of memory", async () => {
    const script = `["x", "\\n", "é"].forEach(function (unit) {
      for (var big = unit.repeat(80 / unit.length); big.length < 10240;) big += big;
      lcd.show(big); lcd.show([big, big, big, big]); lcd.show(["a", big, "b", "c"]); lcd.put(0, 0, big);
      if (unit != "\\n") { lcd.print(big); lcd.printRaw(big); }
    }); lcd.show(["alive"]); print("flags:", E.getErrorFlags().join());`;
    const { glass, printed } = await onPico(script);
    assert.equal(lines(glass)[0], "alive");
    // LOW_MEMORY says only that garbage had to be collected.
    assert.match(printed.join(), /^flags: (LOW_MEMORY)?$/);
  }).timeout(600000);

  it("boots a flashed program", async () => {
    const { files } = await programImage(
      resolveSetup({}),
      await compileProgram(path.join(ROOT, "examples/thermostat.ts")),
    );
    const { glass, violations } = await onPico("load();", { connect: false, modules: files, lingerMs: 900 });
    assert.deepEqual([lines(glass)[0], violations], ["Room   18.5°C → 21°C", []]);
  });

  it("runs modern TypeScript, as the simulator does", async () => {
    const file = path.join(folderWith({ "main.ts": MODERN }), "main.ts");
    const { files } = await programImage(resolveSetup({}), await compileProgram(file));
    const { glass } = await onPico("load();", { connect: false, modules: files, lingerMs: 900 });
    assert.deepEqual(lines(glass), MODERN_ROWS);
  });

  const { STOCK_HD44780 } = process.env;
  describeWith(STOCK_HD44780, "STOCK_HD44780", "beside the stock module", () => {
    for (const [wiring, connect] of [
      [{}, "connect(A6, A7, B1, B10, B13, B14)"],
      [I2C1, "connectI2C((I2C1.setup({ scl: B8, sda: B9 }), I2C1))"],
    ]) {
      it(`the drop-in leaves the same glass: ${connect}`, async () => {
        // The pauses are for the stock module, which outruns power-up and Clear.
        const script = (name) => `function pause() { var t = getTime(); while (getTime() < t + 0.05); }
          pause(); var lcd = require("${name}").${connect}; pause();
          lcd.print("gone"); lcd.clear(); pause(); lcd.setCursor(15, 1); lcd.print("21°C runs on"); lcd.print(42);
          lcd.createChar(1, [1, 2, 3, 4, 5, 6, 7, 8]); lcd.write(1); lcd.write(0x14, 1); lcd.cursor(true);`;
        const files = [["stock", fs.readFileSync(STOCK_HD44780, "latin1")]];
        const [ours, stock] = await Promise.all(
          ["HD44780", "stock"].map((name) => onPico(script(name), { wiring, files, connect: false, oscillator: 1 })),
        );
        assert.deepEqual(
          [ours.glass.cells, ours.violations, lines(ours.glass)[3]],
          [stock.glass.cells, [], " runs on"],
        );
      });
    }
  });
});
