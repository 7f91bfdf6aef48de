// A 20x4 on an I2C backpack, and a rotary encoder with a button. In the simulator, fermenter.mjs plays the wort.
module.exports = {
  board: "pico",
  program: "main.ts",
  setup: "fermenter.mjs",
  panel: "20x4",
  wiring: { bus: "i2c" },
  input: { encoder: { a: "A0", b: "A1", button: "A2" } },
};
