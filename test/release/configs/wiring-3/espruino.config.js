module.exports = {
  wiring: { bus: "i2c", backpack: { rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], backlight: 7, activeLow: true } },
};
