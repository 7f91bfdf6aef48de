// The module that programs require. It holds the methods that plain ASCII text needs.
import { overI2c } from "./connect/i2c";
import { overParallel } from "./connect/parallel";
import { overSpi } from "./connect/spi";
import { screenMethods } from "./screen/methods";
import { unload } from "./support/unload";
import type { I2cOptions, Lcd, Options, ParallelWiring, SpiWiring } from "./api";

/** The code that connects has done its work. `opener` is the bus's share of it. */
function finished(lcd: Lcd, opener: string): Lcd {
  ["setup", "restore", opener].forEach((part) => unload(part));
  return lcd;
}

export function connect(wiring: ParallelWiring<Pin>, options?: Options): Lcd {
  return finished(overParallel(screenMethods, wiring, options || {}), "pins");
}

export function connectI2C(i2c: I2C, options?: I2cOptions): Lcd {
  return finished(overI2c(screenMethods, i2c, options || {}), "probe");
}

export function connectSPI(spi: SPI, wiring: SpiWiring<Pin>, options?: Options): Lcd {
  return finished(overSpi(screenMethods, spi, wiring || {}, options || {}), "spi");
}
