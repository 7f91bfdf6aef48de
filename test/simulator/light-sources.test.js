const assert = require("node:assert/strict");
const { simulate } = require("espruino-charlcd/sim");

describe("a backlight that a pin or a chip drives, on a display with a backpack", () => {
  const WIRINGS = {
    "a pin beside a PCF8574": { bus: "i2c", backlight: "D27" },
    "an active-low pin beside a PCF8574": { bus: "i2c", backlight: "D27", backlightMode: "active-low" },
    "a pin beside an MCP23008": { backpack: "mcp23008", backlight: "D27" },
    "a pin beside the RGB plate": { backpack: "mcp23017-plate", backlight: "D27" },
    "a chip beside a PCF8574": { bus: "i2c", backlightChip: "PCA9633" },
  };

  for (const [name, wiring] of Object.entries(WIRINGS)) {
    it(`keeps its level while text is sent: ${name}`, () => {
      const { lcd, glass } = simulate({ board: "esp32", panel: "16x2", wiring });
      lcd.backlight(0.2);
      lcd.show(["x"]);
      assert.equal(glass.light, "#333333");
      lcd.backlight(false);
      lcd.show(["y"]);
      assert.deepEqual([glass.light, glass.backlight], ["#000000", false]);
    });
  }

  it("keeps a pin's level when the backpack loses power", () => {
    const { lcd, glass, faults } = simulate({ board: "esp32", wiring: { bus: "i2c", backlight: "D27" } });
    lcd.backlight(0.2);
    faults.brownOut();
    assert.equal(glass.light, "#333333");
  });
});
