// The backlight chips of a recorded I2C bus.
import { fitLightChip } from "../display/lights/models";
import type { FittedChip } from "../../config/lights";
import type { Display } from "../display/display";
import type { I2cDevice } from "../display/i2c-bus";
import type { LightChip } from "../display/lights/light-chip";

/**
 * Whichever of these chips is written to first gives the display its light, which is white until then.
 * In a recording that begins `midStream`, that chip has been set up already.
 */
export function recordedLight(display: Display, chips: FittedChip[], midStream: boolean): I2cDevice {
  let asked: FittedChip | undefined;
  let fitted: LightChip | undefined;
  return {
    select(address, reading) {
      if (fitted) return fitted.select(address, reading);
      asked = chips.find((chip) => chip.address === address);
      return asked !== undefined;
    },
    receive(time, byte) {
      if (!fitted) {
        fitted = fitLightChip(display, asked!);
        if (midStream) fitted.assumeLit();
        fitted.select(asked!.address, false);
      }
      return fitted.receive(time, byte);
    },
  };
}
