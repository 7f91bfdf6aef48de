// The optional parts of the firmware that a display calls for.
import type { Plan } from "../data/plan";

/** Those of a display's pins that call for a part. */
export interface Pins {
  data?: unknown[];
  rw?: unknown;
  backlight?: unknown;
  contrast?: unknown;
}

export function partsOf(plan: Plan, pins: Pins): string[] {
  const isParallel = plan.route === "parallel";
  const parts: unknown[] = [
    plan.route,
    plan.romName,
    plan.expander,
    isParallel && pins.data!.length > 4 && "8-bit",
    (isParallel ? pins.rw != null : plan.polled) && "rw",
    plan.polled && "backpack-reads",
    pins.backlight != null && "backlight",
    pins.contrast != null && "contrast",
    (plan.dual || plan.halved) && "two-parts",
    plan.heal && "heal",
    plan.controller && "controller",
    plan.controller,
    plan.lamps && "backlightChip",
  ];
  return parts.concat((plan.lamps || []).map((lamp) => lamp[0])).filter(Boolean) as string[];
}
