// What a config may say of a backpack.
import { BACKPACKS, backpackName, backpacksOn, canRead, findBackpack } from "./backpacks";
import { flag, listOf, numberIn, objectOf, oneOf } from "./checks";
import { InputError } from "./errors";
import type { Check } from "./checks";
import type { I2cSetup, SpiSetup } from "./wiring";
import type { BackpackMap } from "../firmware/api";

const port = numberIn(0, 7, "whole");
const PORTS = { rs: port, rw: port, e: port, e2: port, data: listOf([4], "ports", port), backlight: port };
const MAPPABLE = backpacksOn("i2c").filter((name) => BACKPACKS[name].chip !== "PCF8574" && !BACKPACKS[name].ports[8]);

export function backpackOn(bus: "i2c" | "spi"): Check {
  const chips: Record<string, Check> = bus === "i2c" ? { expander: oneOf(...MAPPABLE) } : {};
  const checkMap = objectOf({ ...PORTS, activeLow: flag, ...chips }, ["rs", "e", "data"]);
  return (key, value) => {
    if (typeof value !== "object") return oneOf(...backpacksOn(bus))(key, value);
    checkMap(key, value);
    const { rs, rw, e, e2, data, backlight } = value as BackpackMap;
    const ports = [rs, rw === e2 ? undefined : rw, e, e2, ...data, backlight].filter((each) => each !== undefined);
    const twice = ports.find((each, index) => ports.indexOf(each) !== index);
    if (twice !== undefined) throw new InputError(`${key}: port ${twice} is used twice`);
  };
}

/** The board's default pins, for a shift register: the chip select becomes its latch, and it has no use for RS. */
export function withLatch({ cs, rs: _, ...defaults }: SpiSetup, given: Partial<SpiSetup>): SpiSetup {
  const stranger = (["cs", "rs"] as const).find((key) => given[key] !== undefined);
  if (stranger) throw new InputError(`wiring.${stranger}: a 74HC595 backpack has no such pin, only latch`);
  return { ...defaults, latch: cs, backpack: "74hc595" };
}

/** Whether the backpack can do what the panel and the wiring ask of it. */
export function checkBackpackFits(wiring: I2cSetup | SpiSetup, dual: boolean): void {
  const backpack = findBackpack(wiring, dual);
  const subject = typeof wiring.backpack === "object" ? "this map" : `the ${backpackName(wiring)} backpack`;
  if (dual && !backpack.ports.includes("E2"))
    throw new InputError(`wiring.backpack: the panel has two enables, and ${subject} has no port for e2`);
  if (!dual && backpack.ports.includes("E2"))
    throw new InputError("wiring.backpack.e2: the panel has no second enable");
  if (wiring.bus === "i2c" && wiring.rw && !canRead(backpack))
    throw new InputError(`wiring.rw: this panel cannot be read through ${subject}`);
}
