// Putting things into a program's realm, so that they have Espruino's methods and not Node's.
import { types } from "node:util";

export type Realm = typeof globalThis;
export type Callable = (...values: unknown[]) => unknown;
export type Properties = Record<string, unknown>;

export const isObject = (value: unknown): value is Properties =>
  (typeof value === "object" && value !== null) || typeof value === "function";

/** Gives `owner` members that `for...in` does not list, as built-in ones are. */
export function install(owner: object, members: object): void {
  for (const [name, value] of Object.entries(members))
    Object.defineProperty(owner, name, { value, writable: true, configurable: true, enumerable: false });
}

/** `install`, for functions made for this realm alone. They get its `apply`, which takes only so many arguments. */
export function installOwn(
  realm: Realm,
  owner: object,
  functions: Record<string, (...values: never[]) => unknown>,
): void {
  for (const each of Object.values(functions)) Object.setPrototypeOf(each, realm.Function.prototype);
  install(owner, functions);
}

export function arrayIn<T>(realm: Realm, items: ArrayLike<T>): T[] {
  const array = new realm.Array<T>();
  for (let index = 0; index < items.length; index++) array[index] = items[index];
  return array;
}

/** Makes Node's own arrays, plain objects and typed arrays the realm's, in place and with all that they hold. */
export function adopt<T>(realm: Realm, value: T): T {
  if (typeof value !== "object" || value === null) return value;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === Array.prototype) {
    Object.setPrototypeOf(value, Array.isArray(value) ? realm.Array.prototype : realm.Object.prototype);
    for (const member of Object.values(Object.getOwnPropertyDescriptors(value))) adopt(realm, member.value);
  } else if (value instanceof Object && (types.isTypedArray(value) || types.isArrayBuffer(value))) {
    const kind = Reflect.get(value, Symbol.toStringTag) as "Uint8Array";
    if (types.isTypedArray(value)) adopt(realm, value.buffer);
    Object.setPrototypeOf(value, realm[kind].prototype);
  }
  return value;
}
