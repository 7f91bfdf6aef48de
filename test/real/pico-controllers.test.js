// Each controller that is no plain HD44780, on the real Pico firmware.
const assert = require("node:assert/strict");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { describeWith } = require("../support/command");
const { lines } = require("../support/display");
const { available, onPico } = require("../support/pico");
const { VARIANTS } = require("../support/variants");

const BOARDS = [{ cpi: 0.25 }, { cpi: 1 }, { cpi: 2 }, { cpi: 0.25, clockRate: 1.15 }];
const SCRIPT = `lcd.print("x"); lcd.clear(); lcd.show(["abcdefghijklmnop", "ABCDEFGHIJKLMNOP", "0123456789012345", "$@"]);
  lcd.command(0x39); lcd.home(); lcd.print("Łódź 21°C"); lcd.put(1, 1, 7);
  if (SETTABLE) lcd.contrast(0.6);
  print("@power"); lcd.refresh();`;
const ROWS = ["Łódź 21°Cjklmnop", "A7CDEFGHIJKLMNOP", "0123456789012345", "$@"];

describeWith(available, "ESPRUINO_PICO_ELF", "other controllers on the real Pico firmware", () => {
  for (const [name, options] of Object.entries(VARIANTS)) {
    // The emulator has I2C1 only.
    const pins = resolveSetup(options).wiring.bus === "i2c" && { scl: "B8", sda: "B9" };
    for (const board of BOARDS) {
      it(`${name}, ${JSON.stringify(board)}: the right text after a power cut, and no violation`, async () => {
        const script = SCRIPT.replace("SETTABLE", /^(ST|US)/.test(name));
        const { glass, violations } = await onPico(script, {
          ...options,
          ...board,
          wiring: { ...options.wiring, ...pins },
        });
        assert.deepEqual([lines(glass), violations], [ROWS.slice(0, glass.rows.length), []]);
      });
    }
  }
});
