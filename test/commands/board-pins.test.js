// What a config may ask of each board's pins. The facts are from Espruino's boards/ and targets/.
const assert = require("node:assert/strict");
const { resolveSetup } = require("../../dist/lib/config/validate");
const { levelWarnings, pinWarnings } = require("../../dist/lib/config/warnings");

const onI2c = (board, input) => ({ board, wiring: { bus: "i2c" }, input });
const warningsOf = (config) => pinWarnings(resolveSetup(config)).join("\n");

describe("a config's pins", () => {
  const REFUSED = [
    [{ board: "esp32", input: { ladder: "D27" } }, /voltage on D27; use one of D32, D33, D34, .*D39$/],
    [onI2c("esp32", { ladder: "D4" }), /voltage on D4; use one of D32/],
    [onI2c("esp32", { buttons: { up: "D12" } }), /input\.buttons\.up: D12 cannot be watched/],
    [onI2c("esp32", { encoder: { a: "D12", b: "D13" } }), /input\.encoder\.a: D12 cannot be watched/],
    [{ board: "esp32", wiring: { backlight: "D34" } }, /D34 is an input only/],
    [{ board: "esp32", wiring: { backlight: "D0", backlightMode: "open-drain" } }, /D0 .*cannot be open-drain/],
    [onI2c("esp32", { keypad: { rows: ["D34"], cols: ["D4"], layout: "1" } }), /rows\[0\]: D34 is an input only/],
    [onI2c("esp32", { keypad: { rows: ["D4"], cols: ["D0"], layout: "1" } }), /cols\[0\]: D0 is inverted/],
    [onI2c("esp32-s3", { ladder: "D1" }), /ESP32-S3 cannot measure a voltage on any pin/],
    [onI2c("esp32-s3", { buttons: { up: "D6" } }), /D6 cannot be watched/],
    [onI2c("esp32-s3", { buttons: { up: "D40" } }), /D40 cannot be watched/],
    [onI2c("esp32-c3", { ladder: "D10" }), /use one of D0, D1, D2, D3, D4$/],
    [onI2c("rp2040", { ladder: "D2" }), /use one of D26, D27, D28$/],
    [onI2c("esp8266", { ladder: "NodeMCU.D5" }), /voltage on D14 \(NodeMCU\.D5\); use one of A0$/],
    [onI2c("esp8266", { buttons: { up: "NodeMCU.D0" } }), /D16 \(NodeMCU\.D0\) has no pull-up/],
    [onI2c("esp8266", { buttons: { up: "NodeMCU.D8" } }), /D15 \(NodeMCU\.D8\) is held low/],
    [onI2c("esp8266", { buttons: { up: "D7" } }), /D7 is wired to the flash chip; .*write "NodeMCU\.D7"/],
    [onI2c("esp8266", { buttons: { up: "NodeMCU.D1" } }), /D5 \(NodeMCU\.D1\) is already wiring\.scl/],
    [onI2c("esp8266", { buttons: { up: "NodeMCU.D11" } }), /ESP8266 has no pin NodeMCU\.D11/],
    [onI2c("esp32", { buttons: { up: "NodeMCU.D5" } }), /ESP32 has no pin NodeMCU\.D5; is "board" right\?/],
    [{ board: "esp8266", wiring: { scl: "D16", sda: "D4" } }, /wiring\.scl: .*cannot be open-drain/],
  ];
  for (const [config, message] of REFUSED)
    it(`are refused in ${JSON.stringify(config)}`, () => assert.throws(() => resolveSetup(config), message));

  it("may be any that can do the job", () => {
    for (const config of [
      onI2c("esp32", { ladder: "D34" }),
      onI2c("esp32-s3", { encoder: { a: "D39", b: "D40" } }),
      onI2c("esp32-c3", { buttons: { up: "D6", down: "D10" } }),
      { board: "esp32-s3", wiring: { rs: "D40", e: "D12" } },
    ])
      assert.equal(warningsOf(config), "");
  });

  it("may go by their marks on a NodeMCU", () => {
    const { wiring, input } = resolveSetup({
      board: "NodeMCU",
      wiring: { scl: "NodeMCU.D6", sda: "NodeMCU.D7" },
      input: { ladder: "NodeMCU.A0", encoder: { a: "NodeMCU.D1", b: "D4" } },
    });
    assert.deepEqual(wiring, { bus: "i2c", scl: "D12", sda: "D13" });
    assert.deepEqual(input, { ladder: "A0", encoder: { a: "D5", b: "D4" } });
  });

  it("draw a warning where they need care", () => {
    assert.match(warningsOf(onI2c("esp32", { buttons: { up: "D35" } })), /D35 has no pull-up: fit a resistor/);
    assert.match(warningsOf({ board: "esp32", wiring: { bus: "i2c", backlight: "D25" } }), /D25 gives a voltage/);
    assert.match(warningsOf({ board: "esp8266", wiring: { rs: "D15" } }), /must be low as the board starts/);
    assert.equal(warningsOf(onI2c("esp32", { buttons: { up: "D0" } })), "input.buttons.up: D0 is a boot strap");
    const wiring = { scl: "B5", sda: "B4" };
    assert.match(levelWarnings(resolveSetup({ board: "espruino-wifi", wiring })).join(), /5 V on B5, which damages/);
  });
});
