// What I2C, SPI and the serial ports have in common: a class, the board's own instances of it, and their pins.
import type { Machine } from "./machine";
import type { Wire } from "./pins";

/** The wires that `setup` gives a bus. A hardware bus has a `name`, and takes its default pins when none is given. */
export function busPins(
  { profile, gpio, wiresOfBus }: Machine,
  bus: object,
  name: string | undefined,
  signals: string[],
  options: object = {},
): Partial<Record<string, Wire>> {
  const capable = name === undefined ? undefined : profile.buses[name];
  const given = signals.map((signal) => gpio.wireOf(Reflect.get(options, signal)));
  const takesDefaults = profile.routing === "any" || !given.some(Boolean);
  const wires: Partial<Record<string, Wire>> = {};
  signals.forEach((signal, index) => {
    const suitable = capable?.[signal] ?? [];
    const wire = given[index] ?? (takesDefaults ? gpio.wireOf(suitable[0]) : undefined);
    if (wire && capable && profile.routing === "fixed" && !suitable.includes(wire.name)) {
      const advice = suitable.length ? `Suitable pins are: ${suitable.join(" ")}` : "No pin of this board is";
      throw new Error(`Pin ${wire.name} is not capable of ${name} ${signal.toUpperCase()}. ${advice}`);
    }
    wires[signal] = wire;
  });
  wiresOfBus.set(bus, wires);
  return wires;
}

/** The globals for a class of bus: itself, and the board's numbered ones, each of which is entered in `names`. */
export function hardwareBuses<Bus extends object>(
  { profile, gpio, interpreter }: Machine,
  Class: new () => Bus,
  names: Map<Bus, string>,
): Record<string, unknown> {
  Object.setPrototypeOf(Class.prototype, interpreter.realm.Object.prototype);
  for (const name of Object.keys(profile.buses)) if (name.startsWith(Class.name)) names.set(new Class(), name);
  const find = (pin: unknown): Bus | undefined =>
    [...names].find(([, name]) =>
      Object.values(profile.buses[name] ?? {}).some((pins) => pins.includes(gpio.wireOf(pin)?.name ?? "")),
    )?.[0];
  return {
    [Class.name]: Object.assign(Class, { find }),
    ...Object.fromEntries([...names].map(([bus, name]) => [name, bus])),
  };
}
