// What instrumented code calls; see instrument.ts.
import { instrumented } from "./instrumented";
import { inOrder, noteKey, setOrder } from "./key-order";
import { createOperators } from "./operators";
import { arrayIn } from "./realm";
import { toText } from "./values";
import type { Errors } from "./errors";
import type { Properties, Realm } from "./realm";
import type { Tasks } from "./tasks";

export interface HookParts {
  realm: Realm;
  tasks: Tasks;
  errors: Errors;
  isPin(value: unknown): boolean;
  isArm: boolean;
}

export function createHooks({ realm, tasks, errors, isPin, isArm }: HookParts): object {
  const operators = createOperators(isPin, isArm);
  const argumentLists = new WeakMap<object, unknown[]>();

  const hooks = {
    operators,
    text: toText,
    ordered: setOrder,
    inOrder,
    typeOf: (value: unknown) => (typeof value === "object" && isPin(value) ? "number" : typeof value),

    /** The key of the assignment that was last prepared. */
    key: undefined as unknown,
    prepare(object: unknown, key: unknown): unknown {
      if (key === "length" && Array.isArray(object)) throw new TypeError("Assignment to a constant");
      noteKey(object, key);
      hooks.key = key;
      return object;
    },
    update(object: Properties, key: string, symbol: string, operand: unknown): unknown {
      const value = operators[symbol](object[key], operand);
      Reflect.set(Object(hooks.prepare(object, key)), key, value);
      return value;
    },

    /** A function has no `name` until the program gives it one. */
    unnamed(owner: unknown): unknown {
      if (typeof owner !== "function" || Object.getOwnPropertyDescriptor(owner, "name")?.writable) return owner;
      Object.defineProperty(owner, "name", { value: undefined, writable: true });
      return owner;
    },
    /** `arguments` is a true array. */
    listOf(values: IArguments): unknown[] {
      if (!argumentLists.has(values)) argumentLists.set(values, arrayIn(realm, values));
      return argumentLists.get(values)!;
    },
    code: (code: unknown) => (typeof code === "string" ? instrumented(code, "program").code : code),

    turn: () => tasks.turn(),
    freeTurn: () => tasks.freeTurn(),
    enter: () => tasks.enter(),
    leave: () => tasks.leave(),
    pass: () => tasks.pass(),
    thrown: (value: unknown) => tasks.origins.noteFirst(value),
    rethrown: (value: unknown) => tasks.origins.note(value),
    caught: (value: unknown) => errors.caught(value),
  };
  return hooks;
}
