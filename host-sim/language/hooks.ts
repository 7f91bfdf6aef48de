// What instrumented code calls; see instrument.ts.
import { types } from "node:util";
import { holdings } from "../cost/blocks";
import { TIME } from "../cost/prices";
import { bind } from "./binding";
import { writerFor } from "./elements";
import { instrumented } from "./instrumented";
import { forgetKey, inOrder, noteKey, setOrder } from "./key-order";
import { createOperators } from "./operators";
import { arrayIn } from "./realm";
import { toText } from "./values";
import type { Meter } from "../cost/meter";
import type { Errors } from "./errors";
import type { Callable, Properties, Realm } from "./realm";
import type { Tasks } from "./tasks";

export interface HookParts {
  realm: Realm;
  tasks: Tasks;
  errors: Errors;
  meter: Meter;
  isPin(value: unknown): boolean;
  isArm: boolean;
}

/** Objects here, and functions on a board. */
const FUNCTION_LIKE = new Set(["E", "JSON", "Math", "Modules", "console", "process", "url"]);

const asKey = (key: unknown): unknown => (typeof key === "number" && !Number.isSafeInteger(key) ? toText(key) : key);

/** Brackets may not ask a string, a number or a typed array for what it does not have, such as the element -1. */
function checkField(realm: Realm, owner: unknown, key: unknown): void {
  const isList = typeof owner === "string" || types.isTypedArray(owner);
  if (!isList && typeof owner !== "number" && typeof owner !== "boolean") return;
  if (
    (isList && (typeof key === "number" ? Number.isInteger(key) && key >= 0 : /^\d+$/.test(toText(key)))) ||
    toText(key) in realm.Object(owner)
  )
    return;
  throw new Error(
    `Field or method "${toText(key)}" does not already exist, and can't create it on ${isList ? "a string or a typed array" : `a ${typeof owner}`}`,
  );
}

export function createHooks({ realm, tasks, errors, meter, isPin, isArm }: HookParts): object {
  const operators = createOperators(isPin, isArm);
  const argumentLists = new WeakMap<object, unknown[]>();

  const add = operators["+"];

  function combine(symbol: string, operand: unknown, current: unknown): unknown {
    if (symbol === "+") meter.join(current, operand, true);
    return operators[symbol](current, operand);
  }

  /** A bound function is a copy, with a name for `this` and each value. */
  function bound(callable: Callable, self: unknown, values: unknown[]): Callable {
    const copy = bind(realm, callable, self, values);
    const original = holdings.get(callable) ?? { blocks: 1 };
    const kept = [self, ...values, ...(original.values?.() ?? [])];
    holdings.set(copy, { ...original, blocks: original.blocks + 1 + values.length, values: () => kept });
    return copy;
  }

  const hooks = {
    operators: {
      ...operators,
      "+": (left: unknown, right: unknown) => (meter.join(left, right, false), add(left, right)),
    },
    text: toText,
    /** The test of `? :` asks an object for its `valueOf`. */
    tested: (value: unknown) =>
      typeof value === "object" && value && !isPin(value) ? (value.valueOf?.() ?? value) : value,
    ordered: setOrder,
    inOrder,
    typeOf(value: unknown, name: string): string {
      if (typeof value !== "object") return typeof value;
      return isPin(value)
        ? "number"
        : FUNCTION_LIKE.has(name) && Reflect.get(realm, name) === value
          ? "function"
          : "object";
    },

    /** `object[key]` becomes a call that checks the two and returns the object, and then finds the key here. */
    key: undefined as unknown,
    lookUp(object: unknown, key: unknown): unknown {
      if (typeof object !== "object" || ArrayBuffer.isView(object)) checkField(realm, object, key);
      meter.index(object, key);
      hooks.key = asKey(key);
      return object;
    },
    prepare(object: unknown, key: unknown): unknown {
      meter.index(object, key);
      if (key === "length" && Array.isArray(object)) throw new TypeError("Assignment to a constant");
      if (typeof object === "string") throw new Error("Unable to assign value to non-reference String");
      hooks.key = asKey(key);
      if (!ArrayBuffer.isView(object)) return (noteKey(object, hooks.key), object);
      checkField(realm, object, key);
      return writerFor(object);
    },
    combine,
    update(object: Properties, key: string, symbol: string, operand: unknown): unknown {
      const value = combine(symbol, operand, object[asKey(key) as string]);
      Reflect.set(Object(hooks.prepare(object, key)), hooks.key as string, value);
      return value;
    },

    /** `delete` gives false for a property that was not there. */
    remove(object: Properties, key: unknown): boolean {
      const name = toText(key);
      forgetKey(object, name);
      return Object.hasOwn(object, name) && Reflect.deleteProperty(Object(object), name);
    },

    /** A function has no `name` until the program gives it one. */
    unnamed(owner: unknown): unknown {
      if (typeof owner !== "function" || Object.getOwnPropertyDescriptor(owner, "name")?.writable) return owner;
      Object.defineProperty(owner, "name", { value: undefined, writable: true });
      return owner;
    },
    /** The simulator's own functions inherit Node's `bind`, so changing the realm's would not do. */
    bindable(owner: unknown): unknown {
      if (typeof owner !== "function" || ![Function.prototype.bind, realm.Function.prototype.bind].includes(owner.bind))
        return owner;
      return { bind: (self: unknown, ...values: unknown[]) => bound(owner as Callable, self, values) };
    },
    /** `arguments` is a true array, with a place for each parameter. */
    listOf(values: IArguments, parameters: number): unknown[] {
      if (!argumentLists.has(values))
        argumentLists.set(values, arrayIn(realm, { ...values, length: Math.max(values.length, parameters) }));
      return argumentLists.get(values)!;
    },
    code: (code: unknown) =>
      typeof code === "string" ? instrumented(code, { file: "eval", kind: "program" }).code : code,

    turn: () => (meter.charge(TIME.loopTurn), tasks.turn()),
    pass: () => tasks.pass(),
    thrown: (value: unknown) => tasks.origins.noteFirst(value),
    rethrown: (value: unknown) => tasks.origins.note(value),
    caught: (value: unknown) => errors.caught(value),
  };
  return hooks;
}
