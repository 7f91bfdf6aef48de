const chip = (backlightChip) => ({ panel: "16x2", controller: "AiP31068", backlightChip, wiring: { bus: "i2c" } });

/** Each kind of backlight, and what it makes of #804000. */
const LIGHTS = {
  PCA9633: { options: chip("PCA9633"), amber: "#804000" },
  SGM31323: { options: chip("SGM31323"), amber: "#804000" },
  SN3193: { options: chip("SN3193"), amber: "#808080" },
  "0x2D": { options: chip("0x2D"), amber: "#804000" },
  "a pin": { options: { wiring: { backlight: "B15" } }, amber: "#808080" },
  "a pin beside I2C": { options: { panel: "RW1063-16x2", wiring: { backlight: "A8" } }, amber: "#808080" },
  "an active-low pin": { options: { wiring: { backlight: "B15", backlightMode: "active-low" } }, amber: "#808080" },
  "an open-drain pin": { options: { wiring: { backlight: "B15", backlightMode: "open-drain" } }, amber: "#ffffff" },
  "a backpack": { options: { wiring: { bus: "i2c" } }, amber: "#ffffff" },
};

module.exports = { LIGHTS };
