// Has the driver's own planning work a config's display out, so that the board need not.
import { planI2c, planParallel, planSpi } from "../firmware/plan/buses";
import { InputError } from "./errors";
import type { Setup } from "./setup";
import type { Plan } from "../firmware/data/plan";

export function planOf({ options, wiring }: Setup): Plan {
  try {
    if (wiring.bus === "parallel") return planParallel(wiring, options);
    if (wiring.bus === "i2c") return planI2c({ ...options, ...wiring });
    return planSpi(wiring, { ...options, backpack: wiring.backpack });
  } catch (error) {
    throw new InputError((error as Error).message.replace("CharLCD: ", ""), { cause: error });
  }
}
