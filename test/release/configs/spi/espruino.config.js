module.exports = { board: "esp32", panel: "RW1063-16x2", wiring: { bus: "spi", backlight: "D5" } };
