// Light and contrast on the real Pico firmware.
const assert = require("node:assert/strict");
const { describeWith } = require("../support/command");
const { lines } = require("../support/display");
const { LIGHTS } = require("../support/lights");
const { available, onPico } = require("../support/pico");

/** The emulator has I2C1 only. */
const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };

/** Returns the simulation, and the light at each line that the script prints. */
async function lightsDuring(script, options) {
  const seen = [];
  const simulation = await onPico(script, { ...options, onPrint: (_, { glass }) => seen.push(glass.light) });
  return { ...simulation, seen };
}

describeWith(available, "ESPRUINO_PICO_ELF", "light on the real Pico firmware", () => {
  for (const cpi of [0.25, 1, 2]) {
    for (const chip of ["PCA9633", "SGM31323", "SN3193", "0x2D"]) {
      for (const bitrate of [100000, 400000]) {
        it(`${chip} at CPI ${cpi} and ${bitrate / 1000} kHz`, async () => {
          const { options, amber } = LIGHTS[chip];
          const { seen, printed, glass, violations } = await lightsDuring(
            `lcd.print("lit"); print(lcd.backlight()); lcd.backlight(false); print(lcd.backlight());
             lcd.backlight("#804000"); print("@power"); lcd.refresh(); print(lcd.backlight());`,
            { ...options, cpi, wiring: { ...I2C1, bitrate } },
          );
          assert.deepEqual(seen.slice(0, 3), ["#ffffff", "#000000", amber]);
          assert.deepEqual(
            [printed.slice(0, 3), lines(glass)[0], violations],
            [["true", "false", "#804000"], "lit", []],
          );
        });
      }
    }

    for (const kind of ["a pin", "an active-low pin", "an open-drain pin"]) {
      it(`${kind} at CPI ${cpi}`, async () => {
        const { seen, violations } = await lightsDuring(
          'print(1); lcd.backlight(false); print(2); lcd.backlight(0); lcd.refresh(); lcd.backlight("#FF00aA"); print(3);',
          { ...LIGHTS[kind].options, cpi },
        );
        assert.deepEqual([seen.slice(0, 3), violations], [["#ffffff", "#000000", "#ffffff"], []]);
      });
    }
  }

  it("finds the chip of either Grove display", async () => {
    for (const backlightChip of ["PCA9633", "SGM31323"]) {
      const { glass } = await onPico(
        'I2C1.setup({ scl: B8, sda: B9 }); require("CharLCD").connectI2C(I2C1, { panel: "grove-rgb" }).backlight("#804000");',
        { panel: "grove-rgb", backlightChip, wiring: I2C1, connect: false },
      );
      assert.equal(glass.light, "#804000");
    }
  });

  // The emulator makes no pulses, so this reads what TIM1 has been told: CCR1 and CCR3, over ARR.
  it("hands the pins to a timer, and takes them back", async () => {
    const { printed } = await onPico(
      `function duty(ccr) { return (peek16(0x40010000 + ccr) / peek16(0x4001002c)).toFixed(2); }
       print(getPinMode(A8), duty(0x34)); lcd.contrast(0.25); print(duty(0x34));
       lcd.backlight(0.3); print(getPinMode(B15), duty(0x3c)); lcd.backlight(true); print(getPinMode(B15));`,
      { wiring: { backlight: "B15", contrast: "A8" } },
    );
    assert.deepEqual(printed.slice(0, 4), ["af_output 0.20", "0.30", "af_output 0.30", "output"]);
  });

  it("refuses what is no colour", async () => {
    const { printed } = await onPico(
      `["red", "#f00", "#ff00zz", "#ff00G0", "#ff00:0", "0.5", 2, NaN, null, [1], {}].forEach(function (light) {
         try { lcd.backlight(light); print("took"); } catch (error) { print(error.message.substr(0, 22)); }
       });`,
    );
    assert.deepEqual(printed.slice(0, 11), Array(11).fill("CharLCD: light must be"));
  });
});
