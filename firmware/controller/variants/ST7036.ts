// The controller of the EA DOGM panels. Their maker's settings serve for any glass with as many rows.
import { sitronix } from "../sitronix";
import type { Drive } from "../sitronix";
import type { Settings } from "../../data/plan";

/** By the number of rows, at 3.3 V and at 5 V. */
function driveFor(settings: Settings): Drive {
  if (settings.height == 1) return settings.lowSupply ? [0x14, 5, 21] : [0x1c, 2, 20];
  if (settings.height == 2) return settings.lowSupply ? [0x14, 5, 24] : [0x1c, 1, 36];
  return settings.lowSupply ? [0x15, 6, 18] : [0x1d, 4, 12];
}

export const ST7036 = sitronix(driveFor, {
  ownAddresses: [0x3c, 0x3d, 0x3e, 0x3f],
  widths: [20, 20, 16],
  rowMap: [16, 0x10],
});
