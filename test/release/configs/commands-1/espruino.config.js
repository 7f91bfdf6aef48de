module.exports = {
  board: "esp32",
  port: "/dev/ttyUSB0",
  program: "main.ts",
  panel: "16x2",
  rom: "A02",
  heal: 5000,
  wiring: { bus: "i2c", scl: "D22", sda: "D21" },
};
