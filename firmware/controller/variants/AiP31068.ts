// An HD44780 with its own I2C bus. A read can hang it.
import type { Variant } from "../variant";

export const AiP31068: Variant = {
  busyTimes: [43, 1530],
  busKinds: ["i2c"],
  ownAddresses: [0x3e],
  widths: [40, 40, 0, 20],
  hasTallFont: true,
  clearsLength: true,
};
