// One descriptor for each bus: what a config may say of it, and how the driver is told.
import { planI2c, planParallel, planSpi } from "../firmware/plan/buses";
import { backpackOn } from "./backpack-checks";
import { fail, flag, listOf, numberIn, pin } from "./checks";
import { serialBusCode } from "./connect-code";
import { InputError } from "./errors";
import { eightBitHint } from "./i2c-parts";
import { LIGHT_CHIP_CHECKS } from "./lights";
import type { Check } from "./checks";
import type { Setup, Wiring } from "./setup";
import type { Plan } from "../firmware/data/plan";

interface BusDescriptor<Own extends Wiring> {
  /** Its keys under `wiring`, besides the pins for light and contrast. */
  keys: Record<string, Check>;
  /** Whether these keys mean this bus, where `bus` is left out. The descriptors are asked in their order. */
  isMeant(given: Record<string, unknown>): boolean;
  /** The driver's own planning, which the host does so that the board need not. */
  plan(wiring: Own, options: Setup["options"]): Plan;
  /** What the driver's `open` is given, as code. */
  wires(wiring: Own, setup: Setup): Record<string, string | string[] | undefined>;
}

export function addressIn(min: number, max: number): Check {
  return (key, value) => {
    const hint = eightBitHint(value);
    if (hint && Number(value) > max) fail(key, "a 7-bit address", value, hint);
    numberIn(min, max, "whole")(key, value);
  };
}

export const BUSES: { [Name in Wiring["bus"]]: BusDescriptor<Extract<Wiring, { bus: Name }>> } = {
  spi: {
    keys: { sck: pin, mosi: pin, cs: pin, rs: pin, latch: pin, backpack: backpackOn("spi"), software: flag },
    isMeant: (given) => "sck" in given || "mosi" in given || "latch" in given || given.backpack === "74hc595",
    plan: (wiring, options) => planSpi(wiring, { ...options, backpack: wiring.backpack }),
    wires: (wiring, setup) => ({
      cs: wiring.cs,
      rs: wiring.rs,
      latch: wiring.latch,
      spi: serialBusCode(setup, wiring),
    }),
  },
  i2c: {
    keys: {
      scl: pin,
      sda: pin,
      address: addressIn(8, 0x77),
      backpack: backpackOn("i2c"),
      rw: flag,
      longWrites: flag,
      bitrate: numberIn(1e3, 1e6, "whole"),
      software: flag,
      ...LIGHT_CHIP_CHECKS,
    },
    isMeant: (given) => "scl" in given || "sda" in given || "backpack" in given,
    plan: (wiring, options) => planI2c({ ...options, ...wiring }),
    wires: (wiring, setup) => ({ i2c: serialBusCode(setup, wiring) }),
  },
  parallel: {
    keys: { rs: pin, e: pin, data: listOf([4, 8], "pins", pin), rw: pin, e2: pin },
    isMeant: (given) => "e" in given || "data" in given,
    plan: planParallel,
    wires: ({ rs, e, data, rw, e2 }) => ({ rs, e, data, rw, e2 }),
  },
};

export const busOf = ({ bus }: Wiring): BusDescriptor<Wiring> => BUSES[bus];

export function planOf({ options, wiring }: Setup): Plan {
  try {
    return busOf(wiring).plan(wiring, options);
  } catch (error) {
    throw new InputError((error as Error).message.replace("CharLCD: ", ""), { cause: error });
  }
}
