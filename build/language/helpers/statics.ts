// Functions and constants that Espruino lacks. `Math_trunc` stands for `Math.trunc`, and `global_x` for the global `x`.
import { toList } from "./iteration";
import { rawStrings } from "./objects";
import type { Items } from "./iteration";

type Members = Record<string, unknown>;

export function Array_from(items: Items, change?: (item: unknown, at: number) => unknown): unknown[] {
  const list = toList(items);
  return change ? list.map((item, at) => change(item, at)) : list;
}
export const Array_of = (...items: unknown[]): unknown[] => items;

/** Nothing can make an object read-only on Espruino. TypeScript's `Readonly` is the only guard. */
export const Object_freeze = (object: object): object => object;
export const Object_seal = (object: object): object => object;
export const Object_preventExtensions = (object: object): object => object;
export const Object_is = (a: unknown, b: unknown): boolean => a === b || (a !== a && b !== b);
export const Object_hasOwn = (object: object, key: string): boolean =>
  Object.prototype.hasOwnProperty.call(object, key);

/** Espruino has its own, for arrays only. */
export function fromEntries(entries: Items): object {
  const object: Members = {};
  (toList(entries) as [string, unknown][]).forEach((entry) => (object[entry[0]] = entry[1]));
  return object;
}

export function String_raw(strings: Members, ...values: unknown[]): string {
  return (rawStrings(strings) as string[]).map((text, at) => (at ? "" + values[at - 1] : "") + text).join("");
}

export function Promise_race(promises: Items): Promise<unknown> {
  return new Promise((resolve, reject) =>
    toList(promises).forEach((one) => Promise.resolve(one).then(resolve, reject)),
  );
}

export function Promise_allSettled(promises: Items): Promise<unknown> {
  return Promise.all(
    toList(promises).map((one) =>
      Promise.resolve(one).then(
        (value) => ({ status: "fulfilled", value }),
        (reason) => ({ status: "rejected", reason }),
      ),
    ),
  );
}

export function Promise_any(promises: Items): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const failures = toList(promises).map((one) => Promise.resolve(one).then(resolve, (error) => error));
    Promise.all(failures).then((errors) => reject(Object.assign(new Error("All promises were rejected"), { errors })));
  });
}

export const global_queueMicrotask = (task: () => void): void => void Promise.resolve().then(() => task());

/** For plain data: objects, arrays, typed arrays and dates, with no cycle. */
export function global_structuredClone(value: unknown): unknown {
  if (!value || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(global_structuredClone);
  if (value instanceof Date) return new Date(value.getTime());
  if ((value as Members).buffer instanceof ArrayBuffer) return (value as Uint8Array).map((item) => item);
  const copy: Members = {};
  Object.keys(value).forEach((key) => (copy[key] = global_structuredClone((value as Members)[key])));
  return copy;
}
