// A 20x4 with an I2C backpack on a Pico, and a USB serial adapter whose TX goes to A3.
module.exports = {
  program: "main.ts",
  panel: "20x4",
  wiring: { bus: "i2c" },
};
