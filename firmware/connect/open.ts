// From a plan and its wires to a display that is on and blank.
import { addLightChip } from "../bus/lights/lamp";
import { contrastOn, lampOn } from "../bus/lights/pins";
import { adapt } from "../controller/adapt";
import { createController } from "../controller/create";
import { initialise } from "../controller/restoring/initialise";
import { takeOver } from "../screen/connections";
import { startHealing } from "../screen/healing/healing";
import { spread } from "../screen/layout";
import { createScreen } from "../screen/methods";
import { optional } from "../support/optional";
import { routes } from "./routes";
import { findLamp } from "./search";
import type { Lcd } from "../api";
import type { Bus } from "../bus/bus";
import type { Plan } from "../data/plan";
import type { Wires } from "./pins";

const USUAL_CONTRAST = 0.5;

type Fitting = (bus: Bus, wires: Wires, plan: Plan) => void;

/** Each does nothing for a display that has no use for it. */
const fittings = optional<Record<string, Fitting>>("part", {
  backlightChip(bus, wires, plan) {
    if (plan.lamps) addLightChip(bus, wires.i2c, findLamp(wires.i2c, plan.lamps), plan.mono);
  },
  backlight(bus, wires, plan) {
    if (wires.backlight != null) (bus.light = lampOn(wires.backlight, plan.backlightMode))(1);
  },
  contrast(bus, wires) {
    if (wires.contrast != null) (bus.setContrast = contrastOn(wires.contrast))(USUAL_CONTRAST);
  },
  reconnect: takeOver,
});

const parts = optional("part", { controller: adapt, "two-parts": spread, heal: startHealing });

export function open(wires: Wires, plan: Plan): Lcd {
  const buses = routes[plan.route](wires, plan);
  for (const name in fittings) fittings[name](buses[0], wires, plan);
  const chips = buses.map((bus) => {
    const chip = createController(bus, plan.timing, plan.rows > 1 || plan.halved);
    if (plan.controller) parts.controller(chip, plan);
    return initialise(chip);
  });
  const screen = createScreen(chips, plan.dual || plan.halved ? parts["two-parts"](chips) : chips[0], plan);
  if (plan.heal) parts.heal(screen, plan.heal);
  return screen;
}
