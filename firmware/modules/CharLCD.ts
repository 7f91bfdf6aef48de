// The module that programs require, and the methods that plain ASCII text needs.
import { loadSetup } from "../support/setup";
import type { CharLcdModule } from "../api";

type Module = CharLcdModule<Pin, I2C, SPI>;

export const connect: Module["connect"] = (wiring, options) => loadSetup().overParallel(wiring, options);
export const connectI2C: Module["connectI2C"] = (i2c, options) => loadSetup().overI2c(i2c, options);
export const connectSPI: Module["connectSPI"] = (spi, wiring, options) => loadSetup().overSpi(spi, wiring, options);
export { screenMethods } from "../screen/methods";
