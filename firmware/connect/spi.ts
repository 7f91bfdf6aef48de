import { openSpi } from "../bus/spi";
import { createLcd } from "./create";
import type { Lcd, Options, SpiWiring } from "../api";
import type { ScreenMethods } from "../screen/screen";

export function overSpi(methods: ScreenMethods, spi: SPI, wiring: SpiWiring<Pin>, options: Options): Lcd {
  return createLcd(methods, options, false, (timing) => [openSpi(spi, wiring, timing)]);
}
