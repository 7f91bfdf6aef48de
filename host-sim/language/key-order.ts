// Espruino lists an object's keys in the order in which they were made. Node puts those that look like integers first,
// so the true order is kept here for each object that has such a key.
import { elementsOf } from "./values";

const orders = new WeakMap<object, string[]>();

const isShown = (key: string): boolean => key[0] !== "\xff";

/** One that starts with the byte 0xFF is hidden. */
export function keysOf(value: unknown): string[] {
  if (value === undefined || value === null) return [];
  const keys = Object.keys(value).filter(isShown);
  const order = orders.get(value);
  return order ? [...new Set([...order.filter((key) => Object.hasOwn(value, key)), ...keys])] : keys;
}

export function setOrder<T extends object>(object: T, keys: string[]): T {
  orders.set(object, keys);
  return object;
}

/** To be called before `key` is given a value. */
export function noteKey(object: unknown, key: unknown): void {
  if (typeof object !== "object" || object === null || elementsOf(object)) return;
  const name = String(key);
  if (Object.hasOwn(object, name) || !(orders.has(object) || /^\d+$/.test(name))) return;
  orders.set(object, [...keysOf(object), name]);
}

export function forgetKey(object: object, key: string): void {
  const order = orders.get(object);
  if (order)
    orders.set(
      object,
      order.filter((each) => each !== key),
    );
}

export function setKey(object: object, key: string, value: unknown): void {
  noteKey(object, key);
  Reflect.set(object, key, value);
}

/** What a `for...in` loop goes through in place of `value`. */
export function inOrder(value: unknown): unknown {
  if (value === null || typeof value === "number" || typeof value === "boolean")
    throw new Error("FOR loop can only iterate over Arrays, Strings or Objects");
  // Of a typed array, nothing that it inherits is listed.
  if (ArrayBuffer.isView(value)) return Object.assign(Object.create(null), value);
  if (typeof value !== "object" || (!orders.has(value) && Object.keys(value).every(isShown))) return value;
  const unlisted = Reflect.ownKeys(value).filter((key) => !Object.getOwnPropertyDescriptor(value, key)!.enumerable);
  return new Proxy(value, { ownKeys: () => [...keysOf(value), ...unlisted] });
}
