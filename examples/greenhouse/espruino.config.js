// A 20x4, a DS3231 and a BME280 on one I2C bus, and a knob. In the simulator, world.mjs attaches the two chips.
module.exports = {
  board: "pico",
  program: "main.ts",
  setup: "world.mjs",
  panel: "20x4",
  lean: true,
  heal: 5000,
  wiring: { bus: "i2c", scl: "B8", sda: "B9" },
  input: { encoder: { a: "A6", b: "A7", button: "B1" } },
};
