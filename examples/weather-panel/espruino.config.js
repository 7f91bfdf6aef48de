// A 16x2 on an I2C backpack, and a knob. In the simulator, world.mjs plays the network.
module.exports = {
  board: "esp32",
  program: "main.ts",
  setup: "world.mjs",
  panel: "16x2",
  wiring: { bus: "i2c" },
  input: { encoder: { a: "D25", b: "D26", button: "D27" } },
};
