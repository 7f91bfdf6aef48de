import { pcf8574 } from "../bus/expanders/pcf8574";
import { openLink } from "../bus/i2c-link";
import { openNativeI2c } from "../bus/native-i2c";
import { openBackpack } from "../bus/port-bus";
import { NATIVE_I2C_PANEL } from "../data/panels";
import { createLcd } from "./create";
import type { I2cOptions, Lcd } from "../api";
import type { Link } from "../bus/i2c-link";
import type { ScreenMethods } from "../screen/screen";

export function overI2c(methods: ScreenMethods, i2c: I2C, options: I2cOptions): Lcd {
  const open = (usual: number[]): Link =>
    openLink(i2c, options.address == null ? usual : [options.address], true, !!options.heal);
  return createLcd(methods, options, false, (timing) => [
    options.panel == NATIVE_I2C_PANEL
      ? openNativeI2c(open, options.address, timing)
      : openBackpack(open, pcf8574(), options.backpack, timing),
  ]);
}
