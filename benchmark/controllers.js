// A changed page on each controller with its own I2C bus, beside the time that its bytes take on the wire.
const { pagesOnI2c } = require("./page");

const PARTS = {
  "RW1063, 16x2": { panel: "RW1063-16x2" },
  "AiP31068, 16x2": { panel: "grove-mono" },
  "ST7032, 16x2": { panel: "AQM1602" },
  "ST7036, 20x2": { panel: "NHD-C0220BiZ" },
  "US2066, 16x2": { panel: "NHD-0216CW" },
  "US2066, 20x4": { panel: "NHD-0420CW" },
};
/** At this speed each character must be a write of its own. */
const KNOWN_MISS = /US2066, 20x4, 400 kHz/;

module.exports = { controllers: () => pagesOnI2c(PARTS, KNOWN_MISS) };
