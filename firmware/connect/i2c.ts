import { openLink } from "../bus/i2c-link";
import { refuseEightBit } from "../bus/i2c-probe";
import { openNativeI2c } from "../bus/native-i2c";
import { NATIVE_I2C_PANEL } from "../data/panels";
import { openI2cExpander } from "./backpack";
import { openCommonBackpack } from "./common-backpack";
import { createLcd } from "./create";
import type { I2cOptions, Lcd } from "../api";
import type { Bus, Timing } from "../bus/bus";
import type { Link } from "../bus/i2c-link";
import type { Resolved } from "./resolved";
import type { ScreenMethods } from "../screen/screen";

export function overI2c(methods: ScreenMethods, i2c: I2C, options: I2cOptions): Lcd {
  const open = (usual: number[]): Link =>
    openLink(i2c, options.address == null ? usual : [options.address], true, options.longWrites);
  if (options.address! > 0x77 && options.address! < 0xf0) refuseEightBit(options.address!);
  function openBuses(timing: Timing, dual: boolean, resolved: Resolved): Bus[] {
    if (resolved.ownAddresses || options.panel == NATIVE_I2C_PANEL)
      return [openNativeI2c(open, options.address, timing, resolved.ownAddresses)];
    if (dual || options.backpack != null || options.rw != null) return openI2cExpander(open, options, timing, dual);
    return [openCommonBackpack(open, timing)];
  }
  return createLcd(methods, { i2c }, options, options.panel == NATIVE_I2C_PANEL ? false : undefined, openBuses, "i2c");
}
