import { openSpi } from "../bus/spi";
import { createLcd } from "./create";
import { openShiftRegister } from "./shift-register";
import type { LatchWiring, Lcd, SpiOptions, SpiWiring } from "../api";
import type { ScreenMethods } from "../screen/screen";

export function overSpi(methods: ScreenMethods, spi: SPI, wiring: SpiWiring<Pin>, options: SpiOptions): Lcd {
  if (options.backpack != null || (wiring as Partial<LatchWiring<Pin>>).latch != null)
    return createLcd(methods, wiring, options, undefined, openShiftRegister.bind(null, spi, wiring, options));
  return createLcd(methods, wiring, options, false, (timing) => [openSpi(spi, wiring, timing)], "spi");
}
