// The plan for a display on each bus. Each checks its arguments, and touches no hardware.
import { refuse, wholeNumber } from "../support/checks";
import { eightBitAdvice } from "../support/addresses";
import { planBackpack } from "./backpacks";
import { refuseGiven } from "./choices";
import { planLights } from "./lights";
import { NATIVE_I2C_PANEL, planPanel, resolved, variantOf } from "./panel";
import type { I2cOptions, LatchWiring, ParallelWiring, SpiWiring } from "../api";
import type { Plan } from "../data/plan";

function checkEnables(plan: Plan, twoEnables: boolean): void {
  if (twoEnables != plan.dual) refuse("e2", "wired just for panels over 80 cells", plan.cols + "x" + plan.rows);
}

export function planParallel(wiring: ParallelWiring<unknown>, given: I2cOptions): Plan {
  if (!wiring) refuse("wiring", "{rs, e, data}", wiring);
  const options = resolved(given);
  const plan = planPanel(options, "parallel");
  checkEnables(plan, wiring.e2 != null);
  plan.route = "parallel";
  return planLights(plan, wiring, options);
}

export function planI2c(given: I2cOptions): Plan {
  const options = resolved(given);
  const variant = variantOf(options);
  const address = options.address;
  const own = variant ? variant.ownAddresses : options.panel == NATIVE_I2C_PANEL && [0x3c, 0x3d, 0x3e, 0x3f];
  const isOwn = own && options.backpack == null;
  if (variant && !variant.busKinds.includes("parallel"))
    refuseGiven(options, ["backpack"], "on the " + options.controller);
  const plan = planPanel(options, isOwn ? "i2c" : "parallel");
  if (address! > 0x77 && address! < 0xf0)
    throw new Error("CharLCD: address must be 7 bits; " + eightBitAdvice(address!));
  if (isOwn) checkEnables(plan, false);
  else planBackpack(plan, options, false);
  // PCF8574 backpacks are sold at these two. A chip that a search found at any other might be switching relays.
  const usual = isOwn ? [own[0]] : plan.expander ? [0x20] : [0x27, 0x3f];
  plan.addresses =
    address == null ? usual : [wholeNumber("address", address, isOwn ? own[0] : 8, isOwn ? own[own.length - 1] : 0x77)];
  plan.route = isOwn ? "i2c" : "backpack";
  plan.longWrites = options.longWrites;
  return planLights(plan, {}, options);
}

export function planSpi(wiring: Partial<SpiWiring<unknown> & LatchWiring<unknown>>, given: I2cOptions): Plan {
  const options = resolved(given);
  const latched = options.backpack != null || wiring.latch != null;
  const plan = planPanel(options, latched ? "parallel" : "spi");
  if (latched) {
    refuseGiven(wiring, ["cs", "rs"], "with a 74HC595");
    planBackpack(plan, options, true);
  } else checkEnables(plan, false);
  plan.route = latched ? "latch" : "spi";
  return planLights(plan, wiring, options);
}
