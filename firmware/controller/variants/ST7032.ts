// The controller of small chip-on-glass panels, such as the AQM0802 and AQM1602.
import { sitronix } from "../sitronix";

export const ST7032 = sitronix((settings) => (settings.lowSupply ? [0x14, 4, 32] : [0x1c, 4, 24]), {
  ownAddresses: [0x3e],
  widths: [16, 16],
});
