import { openLink } from "../bus/i2c-link";
import { refuseEightBit } from "../bus/i2c-probe";
import { openNativeI2c } from "../bus/native-i2c";
import { NATIVE_I2C_PANEL } from "../data/panels";
import { openI2cExpander } from "./backpack";
import { createLcd } from "./create";
import type { I2cOptions, Lcd } from "../api";
import type { Link } from "../bus/i2c-link";
import type { ScreenMethods } from "../screen/screen";

export function overI2c(methods: ScreenMethods, i2c: I2C, options: I2cOptions): Lcd {
  const open = (usual: number[]): Link =>
    openLink(i2c, options.address == null ? usual : [options.address], true, !!options.heal);
  if (options.address! > 0x77 && options.address! < 0xf0) refuseEightBit(options.address!);
  return options.panel == NATIVE_I2C_PANEL
    ? createLcd(methods, options, false, (timing) => [openNativeI2c(open, options.address, timing)])
    : createLcd(methods, options, undefined, openI2cExpander.bind(null, open, options));
}
