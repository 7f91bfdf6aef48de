// What instrumented code calls; see instrument.ts.
import { types } from "node:util";
import { bind } from "./binding";
import { writerFor } from "./elements";
import { instrumented } from "./instrumented";
import { forgetKey, inOrder, noteKey, setOrder } from "./key-order";
import { createOperators } from "./operators";
import { arrayIn } from "./realm";
import { toText } from "./values";
import type { Errors } from "./errors";
import type { Callable, Properties, Realm } from "./realm";
import type { Tasks } from "./tasks";

export interface HookParts {
  realm: Realm;
  tasks: Tasks;
  errors: Errors;
  isPin(value: unknown): boolean;
  isArm: boolean;
}

/** Objects here, and functions on a board. */
const FUNCTION_LIKE = new Set(["E", "JSON", "Math", "Modules", "console", "process", "url"]);

const asKey = (key: unknown): unknown => (typeof key === "number" && !Number.isInteger(key) ? toText(key) : key);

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

export function createHooks({ realm, tasks, errors, isPin, isArm }: HookParts): object {
  const operators = createOperators(isPin, isArm);
  const argumentLists = new WeakMap<object, unknown[]>();

  const hooks = {
    operators,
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
      hooks.key = asKey(key);
      return object;
    },
    prepare(object: unknown, key: unknown): unknown {
      if (key === "length" && Array.isArray(object)) throw new TypeError("Assignment to a constant");
      if (typeof object === "string") throw new Error("Unable to assign value to non-reference String");
      hooks.key = asKey(key);
      if (!ArrayBuffer.isView(object)) return (noteKey(object, hooks.key), object);
      checkField(realm, object, key);
      return writerFor(object);
    },
    combine: (symbol: string, operand: unknown, current: unknown) => operators[symbol](current, operand),
    update(object: Properties, key: string, symbol: string, operand: unknown): unknown {
      const value = operators[symbol](object[asKey(key) as string], operand);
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
      return { bind: (self: unknown, ...values: unknown[]) => bind(realm, owner as Callable, self, values) };
    },
    /** `arguments` is a true array, with a place for each parameter. */
    listOf(values: IArguments, parameters: number): unknown[] {
      if (!argumentLists.has(values))
        argumentLists.set(values, arrayIn(realm, { ...values, length: Math.max(values.length, parameters) }));
      return argumentLists.get(values)!;
    },
    code: (code: unknown) => (typeof code === "string" ? instrumented(code, "program").code : code),

    turn: () => tasks.turn(),
    freeTurn: () => tasks.freeTurn(),
    enter: (cost: number) => tasks.enter(cost),
    leave: (cost: number) => tasks.leave(cost),
    pass: () => tasks.pass(),
    thrown: (value: unknown) => tasks.origins.noteFirst(value),
    rethrown: (value: unknown) => tasks.origins.note(value),
    caught: (value: unknown) => errors.caught(value),
  };
  return hooks;
}
