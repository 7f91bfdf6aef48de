import { lightChips } from "../../firmware/bus/lights/chips";
import { variants } from "../../firmware/controller/variants/variants";
import { products } from "../../firmware/plan/products";

/** A part that is asked for by name, with those that it cannot do without. */
export function withImplied(part: string): string[] {
  if (Object.hasOwn(products, part)) {
    const { controller, lamps = [] } = products[part];
    return [part, ...[controller, ...lamps.map(([chip]) => chip)].flatMap(withImplied)];
  }
  if (Object.hasOwn(variants, part)) return [part, "controller", ...(variants[part].romNames ?? [])];
  return Object.hasOwn(lightChips, part) ? [part, "backlightChip"] : [part];
}
