// For a program that connects by itself, where the plan is made on the board.
import { planI2c, planParallel, planSpi } from "../plan/buses";
import { partsOf } from "../plan/parts";
import { refuse } from "../support/checks";
import { open } from "./open";
import { checkedI2c, claimPins } from "./pins";
import type { I2cOptions, Lcd, Options, ParallelWiring, SpiWiring } from "../api";
import type { Plan } from "../data/plan";
import type { Wires } from "./pins";

function openChecked(wires: Wires, plan: Plan): Lcd {
  const missing = partsOf(plan, wires).find((part) => !linkedParts().includes(part));
  if (missing) throw new Error('CharLCD: "' + missing + '" was left out; add it to include in the config');
  return open(wires, plan);
}

export function connect(wiring: ParallelWiring<Pin>, options?: Options): Lcd {
  const plan = planParallel(wiring, options || {});
  return openChecked(claimPins(wiring, ["e", "rs", "data"], ["e2", "rw", "backlight", "contrast"], []), plan);
}

export function connectI2C(i2c: I2C, options?: I2cOptions): Lcd {
  const plan = planI2c(options || {});
  const setup = checkedI2c(i2c)._options || {};
  const wires = claimPins(options || {}, [], ["backlight", "contrast"], [Pin(setup.scl), Pin(setup.sda)]);
  wires.i2c = i2c;
  return openChecked(wires, plan);
}

export function connectSPI(spi: SPI, wiring: SpiWiring<Pin>, options?: Options): Lcd {
  const plan = planSpi(wiring || {}, options || {});
  if (!spi || !spi.write) refuse("spi", "an SPI bus", spi);
  const wires = claimPins(
    wiring || {},
    plan.route == "latch" ? ["latch"] : ["cs", "rs"],
    ["backlight", "contrast"],
    [],
  );
  wires.spi = spi;
  return openChecked(wires, plan);
}
