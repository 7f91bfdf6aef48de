// From the option `backpack` to the ports of each controller.
import { refuse } from "../support/checks";
import { linked, optional } from "../support/optional";
import { portsOf } from "./ports";
import type { BackpackMap, BackpackName } from "../api";
import type { Plan } from "../data/plan";
import type { Resolved } from "./panel";

/** With no `expander`, the chip is a PCF8574. */
export const BACKPACK_MAPS: Record<BackpackName, BackpackMap> = {
  common: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3 },
  lcm1602: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3, activeLow: true },
  mjkdz: { rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], backlight: 7, activeLow: true },
  lcdxio: { rs: 4, rw: 5, e: 6, data: [0, 1, 2, 3], backlight: 7, activeLow: true },
  mcp23008: { expander: "mcp23008", rs: 1, e: 2, data: [3, 4, 5, 6], backlight: 7 },
  // RW is on port 6, and is left low.
  "mcp23017-plate": { expander: "mcp23017-plate", rs: 7, e: 5, data: [4, 3, 2, 1], backlight: 0, activeLow: true },
  "74hc595": { expander: "74hc595", rs: 1, e: 2, data: [6, 5, 4, 3], backlight: 7 },
};

function mapOf(choice: Resolved["backpack"], onSpi: boolean): BackpackMap {
  const names = (Object.keys(BACKPACK_MAPS) as BackpackName[]).filter((name) => (name == "74hc595") == onSpi);
  const name = (choice ?? names[0]) as BackpackName;
  const map = typeof choice == "object" && choice ? choice : names.includes(name) && BACKPACK_MAPS[name];
  if (!map || !map.data || map.data.length != 4) refuse("backpack", names.join(", ") + " or a pin map", choice);
  const chips = onSpi ? [] : names.filter((each) => BACKPACK_MAPS[each].expander);
  if (map === choice && map.expander != null && !chips.includes(map.expander))
    refuse("expander", onSpi ? "left out with a 74HC595" : chips.join(", ") + " or left out", map.expander);
  return map;
}

/** A second enable takes the port of RW, unless the map gives it one. */
function forEachEnable(map: BackpackMap): BackpackMap[] {
  const e2 = map.e2 ?? map.rw ?? refuse("e2", "a port of the backpack on a panel over 80 cells", undefined);
  const rw = map.rw == e2 ? undefined : map.rw;
  return [Object.assign({}, map, { e2, rw }), Object.assign({}, map, { e: e2, e2: map.e, rw })];
}

const forTwoChips = optional("part", { "two-parts": forEachEnable });

export function planBackpack(plan: Plan, options: Resolved, onSpi: boolean): void {
  const map = mapOf(options.backpack, onSpi);
  // Only a PCF8574's pins are merely pulled up, so that a display can be read through them.
  const readable = !onSpi && !map.expander;
  if (!plan.dual && map.e2 != null) refuse("e2", "wired just for panels over 80 cells", map.e2);
  if (options.rw != null && options.rw !== !!options.rw) refuse("rw", "true or false", options.rw);
  plan.ports = (plan.dual ? linked(forTwoChips, "two-parts")(map) : [map]).map((each) => portsOf(each, readable));
  if (options.rw && !plan.ports[0].rwBit) refuse("rw", "false on a backpack that cannot read", true);
  plan.polled = options.rw;
  if (!onSpi) plan.expander = map.expander;
}
