// Joins the meter and the count of RAM to one interpreter, from one reset to the next.
import { holdings } from "../cost/blocks";
import { builtInObjects } from "../cost/members";
import { Meter } from "../cost/meter";
import { TIME } from "../cost/prices";
import { Ram } from "../cost/ram";
import { isObject } from "../language/realm";
import type { Clock } from "./clock";
import type { Sandbox } from "./sandbox";
import type { BoardProfile } from "../../config/board-profile";
import type { Holding } from "../cost/blocks";
import type { Ledger } from "../cost/ledger";
import type { Roots } from "../cost/ram";

/** What the count needs of the board. */
export interface Holders {
  clock: Clock;
  ledger: Ledger;
  isPin(value: unknown): boolean;
  isSetUp(port: object): boolean;
  isStored(text: string): boolean;
  /** Timers and watches. */
  callbacks(): Record<string, Holding[]>;
}

/** A board makes a global for a built-in class when it is first used. One such as Date has a prototype, and Math has none. */
const BUILT_IN_CLASS = 3;
const WITH_PROTOTYPE = 8;
/** A port keeps the options that it was set up with. */
const PORT = 15;

/** A test's object with methods is a stand-in for something, and whatever it keeps is the test's. */
const isStandIn = (value: object): boolean =>
  value instanceof Object &&
  !Array.isArray(value) &&
  !ArrayBuffer.isView(value) &&
  (Object.getPrototypeOf(value) !== Object.prototype ||
    Object.values(Object.getOwnPropertyDescriptors(value)).some((member) => typeof member.value === "function"));

/** With what the program has added to it, or to its prototype. */
function builtInHolding(builtIn: unknown): Holding {
  const isClass = typeof builtIn === "function";
  const added = [builtIn, isClass && builtIn.prototype]
    .flatMap((owner) => (isObject(owner) ? Object.values(Object.getOwnPropertyDescriptors(owner)) : []))
    .filter(
      ({ value, enumerable }) => isObject(value) && (typeof value === "function" ? holdings.has(value) : enumerable),
    )
    .map(({ value }) => value as unknown);
  return { blocks: (isClass ? WITH_PROTOTYPE : BUILT_IN_CLASS) + added.length, values: () => added };
}

export class Costs {
  readonly ram: Ram;
  readonly meter: Meter;

  constructor(
    profile: BoardProfile,
    private readonly host: Holders,
    private readonly sandbox: Sandbox,
    private readonly modules: ReadonlyMap<string, unknown>,
  ) {
    const layout = {
      ...profile.memory,
      isInFlash: (text: string) => sandbox.rawStrings.has(text) || host.isStored(text),
      isOutside: (value: object) =>
        typeof value === "function" ||
        value === sandbox.realm ||
        builtInObjects.has(value) ||
        host.isPin(value) ||
        isStandIn(value),
    };
    this.ram = new Ram(
      layout,
      () => this.roots(),
      (used) => host.ledger.noteRam(used),
    );
    this.meter = new Meter(host.clock, this.ram, profile);
  }

  /** Runs one callback of a timer, a watch or an event, and enters it in the ledger. */
  measure(callback: () => void, isLate = false): void {
    const { meter, ram, host } = this;
    meter.charge(TIME.event);
    meter.places = [];
    ram.beginTask();
    const began = host.clock.now;
    callback();
    if (meter.places.length && host.ledger.noteTask(meter.places, host.clock.now - began, isLate)) ram.look();
  }

  private roots(): Roots {
    const { realm, given, classesNamed } = this.sandbox;
    const globals: Roots["globals"] = [];
    const listeners: Holding[] = [];
    const ports = [...given.values()].flatMap((value) =>
      isObject(value) && this.host.isSetUp(value) ? { blocks: PORT } : [],
    );
    for (const name of Object.keys(realm)) {
      const { value } = Object.getOwnPropertyDescriptor(realm, name)!;
      if (!given.has(name) || given.get(name) !== value) globals.push([name, value]);
      else if (isObject(value) && value !== realm)
        for (const key in value) if (key.startsWith("#on")) listeners.push({ blocks: 2, values: () => [value[key]] });
    }
    const builtIns = [...classesNamed].map((name) => builtInHolding(Reflect.get(realm, name)));
    return {
      globals,
      modules: this.modules,
      others: { ...this.host.callbacks(), listeners, ports, "built-in classes": builtIns },
    };
  }
}
