// The module that programs require, and the methods that plain ASCII text needs.
/* eslint-disable prefer-rest-params -- each named parameter would take a block of RAM for good */
import { loadSetup } from "../support/setup";
import type { Lcd } from "../api";

export function connect(): Lcd {
  return loadSetup().overParallel.apply(0, arguments as never);
}

export function connectI2C(): Lcd {
  return loadSetup().overI2c.apply(0, arguments as never);
}

export function connectSPI(): Lcd {
  return loadSetup().overSpi.apply(0, arguments as never);
}

export { screenMethods } from "../screen/methods";
