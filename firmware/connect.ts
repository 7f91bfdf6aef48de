// Connecting. The module that holds this is dropped from RAM again once it has done its work.
import { openParallel } from "./bus/open-parallel";
import { NATIVE_I2C_PANEL } from "./data/panels";
import { createLcd } from "./screen/create";
import { reject } from "./support/checks";
import type { I2cOptions, Lcd, Options, ParallelWiring, SpiWiring } from "./api";

export function overParallel(wiring: ParallelWiring<Pin>, options?: Options): Lcd {
  if (!wiring) reject("wiring", "{rs, e, data}", wiring);
  return createLcd(options || {}, wiring.e2 != null, (timing) => openParallel(wiring, timing));
}

export function overI2c(i2c: I2C, options?: I2cOptions): Lcd {
  const given = options || {};
  return createLcd(given, false, (timing) => [
    given.panel == NATIVE_I2C_PANEL
      ? loadModule("CharLCD-rw1063").openNativeI2c(i2c, given, timing)
      : loadModule("CharLCD-backpack").openBackpack(i2c, given, timing),
  ]);
}

export function overSpi(spi: SPI, wiring: SpiWiring<Pin>, options?: Options): Lcd {
  return createLcd(options || {}, false, (timing) => [loadModule("CharLCD-spi").openSpi(spi, wiring || {}, timing)]);
}
