// Methods that Espruino lacks. `x.at(1)` becomes a call of `method_at(x, 1)`, so that no prototype is touched:
// on Espruino an addition to Array.prototype would turn up in every `for...in`.
import { copyList } from "./iteration";

type List = unknown[];
type Test = (item: unknown, at: number, list: List) => unknown;

const itemAt = (list: List, at: number): unknown => (at < 0 ? undefined : list[at]);

export const method_at = (list: List, at: number): unknown => itemAt(list, (at |= 0) < 0 ? list.length + at : at);
export const method_keys = (list: List): List => copyList(list).map((_, at) => at);
export const method_values = (list: List): List => copyList(list);
export const method_entries = (list: List): List => copyList(list).map((item, at) => [at, item]);
export const method_flatMap = (list: List, change: Test): List => method_flat(list.map(change));
export const method_findLast = (list: List, test: Test): unknown => itemAt(list, method_findLastIndex(list, test));
export const method_toReversed = (list: List): List => list.slice().reverse();
export const method_toSorted = (list: List, compare?: () => number): List => list.slice().sort(compare);

export function method_flat(list: List, depth = 1): List {
  const flat: List = [];
  list.forEach((item) => {
    if (depth > 0 && Array.isArray(item)) method_flat(item, depth - 1).forEach((inner) => flat.push(inner));
    else flat.push(item);
  });
  return flat;
}

export function method_findLastIndex(list: List, test: Test): number {
  let at = list.length - 1;
  while (at >= 0 && !test(list[at], at, list)) at--;
  return at;
}

export function method_lastIndexOf(list: List, wanted: unknown, from = -1): number {
  if (typeof list === "string")
    return (list as string).lastIndexOf(wanted as string, from < 0 ? (list as string).length : from);
  return method_findLastIndex(list, (item, at) => item === wanted && at <= (from < 0 ? list.length + from : from));
}

export function method_reduceRight(list: List, fold: (...values: List) => unknown, ...start: List): unknown {
  let at = list.length;
  let result = start.length ? start[0] : list[--at];
  while (at-- > 0) result = fold(result, list[at], at, list);
  return result;
}

export function method_toSpliced(list: List, ...values: List): List {
  const copy = list.slice();
  // eslint-disable-next-line prefer-spread
  copy.splice.apply(copy, values as [number, number]);
  return copy;
}

export function method_with(list: List, at: number, item: unknown): List {
  const copy = list.slice();
  copy[at < 0 ? list.length + at : at] = item;
  return copy;
}

export function method_copyWithin(list: List, to: number, start?: number, end?: number): List {
  const first = to < 0 ? list.length + to : to;
  copyList(list.slice(start, end)).forEach((item, at) => first + at < list.length && (list[first + at] = item));
  return list;
}

export const method_trimStart = (text: string): string => (text + ".").trim().slice(0, -1);
export const method_trimEnd = (text: string): string => ("." + text).trim().slice(1);
export const method_trimLeft = (text: string): string => method_trimStart(text);
export const method_trimRight = (text: string): string => method_trimEnd(text);

/** By the alphabet for ASCII, with a small letter before its capital. */
export function method_localeCompare(text: string, other: string): number {
  const order = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  return order(text.toLowerCase(), other.toLowerCase()) || order(other, text);
}

export function method_toExponential(value: number, decimals = 6): string {
  let power = value ? Math.floor(Math.log(Math.abs(value)) / Math.LN10 + 1e-12) : 0;
  const digitsAt = (): number => Math.round(Math.abs(value) * Math.pow(10, decimals - power));
  if (digitsAt() >= Math.round(Math.pow(10, decimals + 1))) power++;
  const digits = digitsAt()
    .toString()
    .padEnd(decimals + 1, "0");
  return (
    (value < 0 ? "-" : "") + digits[0] + (decimals ? "." : "") + digits.slice(1) + (power < 0 ? "e" : "e+") + power
  );
}

export function method_toPrecision(value: number, digits?: number): string {
  if (!digits || !isFinite(value)) return "" + value;
  const exponential = method_toExponential(value, digits - 1);
  const power = parseInt(exponential.split("e")[1], 10);
  if (power < -6 || power >= digits) return exponential;
  const all = "0".repeat(Math.max(0, -power)) + exponential.split("e")[0].replace("-", "").replace(".", "");
  const point = Math.max(power, 0) + 1;
  return (value < 0 ? "-" : "") + all.slice(0, point) + (point < all.length ? "." : "") + all.slice(point);
}

export function method_finally(promise: Promise<unknown>, tidy: () => unknown): Promise<unknown> {
  return promise.then(
    (value) => Promise.resolve(tidy()).then(() => value),
    (error) =>
      Promise.resolve(tidy()).then(() => {
        throw error;
      }),
  );
}

/** A date whose local time reads as this one's UTC. */
const inUtc = (date: Date): Date => new Date(date.getTime() + date.getTimezoneOffset() * 60000);

export const method_getUTCFullYear = (date: Date): number => inUtc(date).getFullYear();
export const method_getUTCMonth = (date: Date): number => inUtc(date).getMonth();
export const method_getUTCDate = (date: Date): number => inUtc(date).getDate();
export const method_getUTCDay = (date: Date): number => inUtc(date).getDay();
export const method_getUTCHours = (date: Date): number => inUtc(date).getHours();
export const method_getUTCMinutes = (date: Date): number => inUtc(date).getMinutes();
export const method_getUTCSeconds = (date: Date): number => date.getSeconds();
export const method_getUTCMilliseconds = (date: Date): number => date.getMilliseconds();
