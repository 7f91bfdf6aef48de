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

export const Math_trunc = (x: number): number => (x < 0 ? Math.ceil(x) : Math.floor(x));
export const Math_hypot = (...sides: number[]): number => Math.sqrt(sides.reduce((sum, x) => sum + x * x, 0));
export const Math_log2 = (x: number): number => wholeIfClose(Math.log(x) / Math.LN2);
export const Math_log10 = (x: number): number => wholeIfClose(Math.log(x) / Math.LN10);
export const Math_cbrt = (x: number): number => (x < 0 ? -Math_cbrt(-x) : wholeIfClose(Math.pow(x, 1 / 3)));
export const Math_log1p = (x: number): number => Math.log(1 + x);
export const Math_expm1 = (x: number): number => Math.exp(x) - 1;
export const Math_sinh = (x: number): number => (Math.exp(x) - Math.exp(-x)) / 2;
export const Math_cosh = (x: number): number => (Math.exp(x) + Math.exp(-x)) / 2;
export const Math_tanh = (x: number): number => 1 - 2 / (Math.exp(2 * x) + 1);
export const Math_fround = (x: number): number => new Float32Array([x])[0];
export const Math_clz32 = (x: number): number => (x >>> 0 ? 32 - (x >>> 0).toString(2).length : 32);
export const Math_imul = (a: number, b: number): number => ((((a >>> 16) * (b | 0)) << 16) + (a & 65535) * (b | 0)) | 0;

/** Espruino's logarithms are a little off, and the floor of log2(1024) must be 10. */
function wholeIfClose(estimate: number): number {
  const whole = Math.round(estimate);
  return whole && Math.abs(estimate / whole - 1) < 1e-13 ? whole : estimate;
}

export const Number_EPSILON = 1 / 4503599627370496;
export const Number_MAX_SAFE_INTEGER = 9007199254740991;
export const Number_MIN_SAFE_INTEGER = -9007199254740991;
export const Number_isNaN = (x: unknown): boolean => typeof x === "number" && isNaN(x);
export const Number_isFinite = (x: unknown): boolean => typeof x === "number" && isFinite(x);
export const Number_isInteger = (x: number): boolean => Number_isFinite(x) && Math.floor(x) === x;
export const Number_isSafeInteger = (x: number): boolean => Number_isInteger(x) && Math.abs(x) / 2 < 4503599627370496;
export const Number_parseInt = (text: string, radix?: number): number => parseInt(text, radix);
export const Number_parseFloat = (text: string): number => parseFloat(text);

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

export function Date_UTC(year: number, month = 0, day = 1, hours = 0, minutes = 0, seconds = 0, ms = 0): number {
  const local = new Date(year, month, day, hours, minutes, seconds, ms);
  return local.getTime() - local.getTimezoneOffset() * 60000;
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
