import type { Light } from "../api/light";
import type { Controller } from "../controller/chip";

/** Sends a light that has been checked to a bus that has one. */
export function shine(chip: Controller, light: Light): void {
  const colour = [1, 3, 5].map((at) => (typeof light == "string" ? parseInt(light.substr(at, 2), 16) / 255 : +light));
  chip.change((bus) => bus.light!(Math.max(colour[0], colour[1], colour[2]), colour));
}
