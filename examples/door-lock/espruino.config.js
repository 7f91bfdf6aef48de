// A 16x2 on an I2C backpack, and a 4x4 keypad.
module.exports = {
  board: "pico",
  program: "main.ts",
  panel: "16x2",
  lean: true,
  wiring: { bus: "i2c", scl: "B8", sda: "B9" },
  input: { keypad: { rows: ["A4", "A5", "A6", "A7"], cols: ["A0", "A1", "A2", "A3"] } },
};
