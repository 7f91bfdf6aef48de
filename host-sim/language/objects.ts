// The functions of Object and Function that differ from Node's.
import { keysOf, noteKey, setKey } from "./key-order";
import { arrayIn, install, isObject } from "./realm";
import { elementsOf, toText } from "./values";
import type { Callable, Properties, Realm } from "./realm";

const MOST_ARGUMENTS = 256;

/** Whatever the description says, the property is listed and can be deleted. It is writable unless that is denied. */
function defineProperty(object: unknown, key: unknown, description: PropertyDescriptor): unknown {
  if (!isObject(object)) throw new Error("First argument must be Object, Function or Array");
  const { get, set, writable = true } = description;
  const kind = get || set ? { get, set } : { value: description.value as unknown, writable };
  // Node fixes some, such as a function's `prototype`, for good.
  const isFixed = Object.getOwnPropertyDescriptor(object, toText(key))?.configurable === false;
  noteKey(object, key);
  if (isFixed) Reflect.set(object, toText(key), description.value);
  else Object.defineProperty(object, toText(key), { ...kind, enumerable: true, configurable: true });
  return object;
}

/** A setter of the target's class is passed over. */
function copyInto(target: object, ...sources: unknown[]): object {
  for (const source of sources)
    for (const key of keysOf(source)) {
      const value = (source as Properties)[key];
      if (key in target && !Object.hasOwn(target, key)) defineProperty(target, key, { value });
      else setKey(target, key, value);
    }
  return target;
}

function assign(target: object, ...sources: unknown[]): object {
  const isPlain = (value: unknown): boolean => value === undefined || (typeof value === "object" && !elementsOf(value));
  if (![target, ...sources].every(isPlain)) throw new TypeError("Expecting Object");
  return copyInto(target, ...sources);
}

/** A shallow copy. */
export function clone(this: unknown): unknown {
  if (typeof this !== "object" || this === null) return this;
  const copy = Object.setPrototypeOf(Array.isArray(this) ? [] : {}, Object.getPrototypeOf(this) as object) as object;
  return copyInto(copy, this);
}

export function installObjects(realm: Realm): void {
  /** A getter is run without its object. */
  const listOf = (object: unknown, pick: (key: string, value: () => unknown) => unknown): unknown[] =>
    arrayIn(
      realm,
      keysOf(object).map((key) => pick(key, () => Reflect.get(Object(object), key, realm))),
    );

  install(realm.Function.prototype, {
    apply(this: Callable, self: unknown, values?: ArrayLike<unknown>) {
      if (values && values.length > MOST_ARGUMENTS)
        throw new Error(
          `Array passed to Function.apply is too big! Maximum ${MOST_ARGUMENTS} arguments, got ${values.length}`,
        );
      return Reflect.apply(this, self, values ?? []);
    },
  });
  install(realm.Object, {
    assign,
    defineProperty,
    keys: (object: unknown) => arrayIn(realm, keysOf(object)),
    values: (object: unknown) => listOf(object, (_key, value) => value()),
    entries: (object: unknown) => listOf(object, (key, value) => arrayIn(realm, [key, value()])),
    getOwnPropertyNames: (object: unknown) =>
      arrayIn(realm, [...new Set([...keysOf(object), ...Object.getOwnPropertyNames(object ?? {})])]),
    // A key that is no string is dropped.
    fromEntries(entries: unknown) {
      const object = new realm.Object();
      for (const [key, value] of Array.from((elementsOf(entries) ?? []) as unknown[][]))
        if (typeof key === "string") setKey(object, key, value);
      return object;
    },
    defineProperties(object: unknown, descriptions: Record<string, PropertyDescriptor>) {
      for (const key of keysOf(descriptions)) defineProperty(object, key, descriptions[key]);
      return object;
    },
    // Even an object made from null has the methods of every object.
    create(prototype: unknown, properties?: unknown) {
      if (isObject(properties)) throw new Error("propertiesObject is not supported yet");
      return Object.create(prototype === null ? realm.Object.prototype : (prototype as object)) as object;
    },
  });
}
