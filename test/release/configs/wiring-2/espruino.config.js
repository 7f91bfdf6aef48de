module.exports = { panel: "20x4", wiring: { bus: "i2c", scl: "B10", sda: "B3", backpack: "common", bitrate: 400000 } };
