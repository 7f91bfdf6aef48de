module.exports = { panel: "RW1063-16x2", wiring: { bus: "i2c", address: 0x3c } };
