// From the option `backpack` to a bus for each controller. It is unloaded once it has done that.
import { pcf8574 } from "../bus/expanders/pcf8574";
import { portBus } from "../bus/port-bus";
import { portsOf } from "../bus/ports";
import { refuse } from "../support/checks";
import { unload } from "../support/unload";
import type { BackpackMap, I2cOptions } from "../api";
import type { Bus, Timing } from "../bus/bus";
import type { Expander } from "../bus/expanders/expander";
import type { Link, OpenLink } from "../bus/i2c-link";

/** `others` are more names that the option takes on this bus. */
function chooseMap(expander: Expander, choice: unknown, others: string[]): BackpackMap {
  const names = Object.keys(expander.maps);
  const name = choice == null ? names[0] : (choice as string);
  const map = (choice instanceof Object ? choice : names.includes(name) && expander.maps[name]) as BackpackMap;
  if (!map || !map.data || map.data.length != 4)
    refuse("backpack", names.concat(others).join(", ") + " or a pin map", choice);
  return map;
}

function openBackpack(open: OpenLink, expander: Expander, map: BackpackMap, timing: Timing): Bus {
  const ports = portsOf(map, expander.pullsUp);
  const link = open(expander.addresses);
  const bus = portBus(link, expander.carrier(link), ports, timing);
  return expander.equip ? expander.equip(bus, link) : bus;
}

/** A second enable takes the port of RW, unless the map gives it one. Both buses carry the backlight's state. */
function openTwo(open: OpenLink, expander: Expander, map: BackpackMap, timing: Timing): Bus[] {
  const e2 = map.e2 == null ? map.rw : map.e2;
  if (e2 == null) refuse("e2", "a port of the backpack on a panel over 80 cells", e2);
  let link: Link | undefined;
  const once: OpenLink = (usual) => (link = link || open(usual));
  const rw = map.rw == e2 ? undefined : map.rw;
  const buses = [
    { e: map.e, e2, rw },
    { e: e2, e2: map.e, rw },
  ].map((enables) => openBackpack(once, expander, Object.assign({}, map, enables), timing));
  const lights = buses.map((bus) => bus.light!);
  buses[0].light = (level, colour) => lights.forEach((light) => light(level, colour));
  return buses;
}

export function openExpander(
  open: OpenLink,
  expander: Expander,
  options: I2cOptions,
  timing: Timing,
  dual: boolean,
  others?: string[],
): Bus[] {
  const map = chooseMap(expander, options.backpack, others || []);
  if (!dual && map.e2 != null) refuse("e2", "wired just for panels over 80 cells", map.e2);
  if (options.rw != null && options.rw !== !!options.rw) refuse("rw", "true or false", options.rw);
  if (options.rw && (!expander.pullsUp || map.rw == null || (dual && (map.e2 == null || map.e2 == map.rw))))
    refuse("rw", "false on a backpack that cannot read", true);
  const buses = dual ? openTwo(open, expander, map, timing) : [openBackpack(open, expander, map, timing)];
  if (options.rw) buses.forEach((bus) => (bus.finish = bus.fetch!.bind(bus, 0)));
  unload("expander");
  return buses;
}

/** On I2C the chip is a PCF8574, unless the backpack's name, or its map, says otherwise. */
export function openI2cExpander(open: OpenLink, options: I2cOptions, timing: Timing, dual: boolean): Bus[] {
  const choice = options.backpack;
  const parts = partNames("expander");
  const name = choice instanceof Object ? choice.expander : choice;
  const isPart = parts.includes(name!);
  if (choice instanceof Object && name != null && !isPart) refuse("expander", parts.join(", ") + " or left out", name);
  const expander = isPart ? loadPart("expander", name!).expander() : pcf8574();
  return openExpander(open, expander, options, timing, dual, isPart ? [] : parts);
}
