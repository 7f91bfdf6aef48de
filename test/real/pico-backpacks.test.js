// The expanders on the real Pico firmware, with their pins judged by the simulated display.
const assert = require("node:assert/strict");
const { describeWith } = require("../support/command");
const { lines } = require("../support/display");
const { available, onPico } = require("../support/pico");

const I2C1 = { bus: "i2c", scl: "B8", sda: "B9" };
const I2C_PARTS = {
  MCP23008: { wiring: { backpack: "mcp23008" } },
  "MCP23017 plate": { wiring: { backpack: "mcp23017-plate" } },
  "40x4 on a PCF8574": { panel: "40x4" },
  "PCF8574 with RW": { wiring: { rw: true } },
};
const PARTS = { "74HC595": { wiring: { backpack: "74hc595", software: true } } };
for (const [name, options] of Object.entries(I2C_PARTS))
  for (const bitrate of [100e3, 400e3])
    PARTS[`${name} at ${bitrate / 1e3} kHz`] = { ...options, wiring: { ...I2C1, ...options.wiring, bitrate } };

const PACES = [{ cpi: 0.25 }, { cpi: 1 }, { cpi: 2 }, { cpi: 0.25, clockRate: 1.15 }];

describeWith(available, "ESPRUINO_PICO_ELF", "backpacks on the real Pico firmware", () => {
  for (const [name, options] of Object.entries(PARTS)) {
    for (const pace of PACES) {
      it(`${name} gives the right text and no violation: ${JSON.stringify(pace)}`, async () => {
        const script = `lcd.print("x"); lcd.clear(); lcd.show(["abcdefghijklmnopqrst", "ABCDEFGHIJKLMNOPQRST", "", "last"]);
          lcd.home(); lcd.print("Łódź 21°C"); print("look"); lcd.refresh(); lcd.put(1, 1, 7);`;
        let before;
        const onPrint = (_, { glass, faults }) => ((before = lines(glass)), faults.brownOut());
        const { glass, violations } = await onPico(script, { ...options, ...pace, onPrint });
        assert.deepEqual(before, ["Łódź 21°Cjklmnopqrst", "ABCDEFGHIJKLMNOPQRST", "", "last"]);
        assert.deepEqual(
          [lines(glass), glass.backlight, violations],
          [before.with(1, "A7CDEFGHIJKLMNOPQRST"), true, []],
        );
      });
    }
  }

  for (const bitrate of [100e3, 400e3]) {
    it(`reads through a PCF8574 at ${bitrate / 1e3} kHz`, async () => {
      const script =
        'lcd.createChar(0, [1, 2, 3, 4, 5, 6, 7, 8]); lcd.print("\\nHi"); print(lcd.read("address"), lcd.read("ddram", 64, 2).join(), lcd.read("cgram", 6, 2).join());';
      const { printed, violations } = await onPico(script, { wiring: { ...I2C1, bitrate }, cpi: 0.25 });
      assert.deepEqual([printed, violations], [["66 72,105 7,8"], []]);
    });
  }

  it("reads the plate's keys", async () => {
    const script = 'require("CharLCD-plate").plateKeys(lcd).on("key", function (key) { print(key); }); print("hold");';
    const onPrint = (_, { display }) => display.heldKeys.add("up");
    const { printed } = await onPico(script, { ...PARTS["MCP23017 plate at 100 kHz"], lingerMs: 150, onPrint });
    assert.deepEqual(printed, ["hold", "up"]);
  });

  it("colours the plate", async () => {
    const { glass } = await onPico('lcd.backlight("#ff0080"); lcd.print("x");', PARTS["MCP23017 plate at 100 kHz"]);
    assert.equal(glass.light, "#ff00ff");
  });
});
