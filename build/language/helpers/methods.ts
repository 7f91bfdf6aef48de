// Methods that Espruino lacks. `x.at(1)` becomes a call of `method_at(x, 1)`, so that no prototype is touched:
// on Espruino an addition to Array.prototype would turn up in every `for...in`.
import { copyList } from "./iteration";
import { sort } from "./lists";

type List = unknown[];
type Test = (item: unknown, at: number, list: List) => unknown;

const itemAt = (list: List, at: number): unknown => (at < 0 ? undefined : list[at]);
/** A typed array keeps its kind through `map`. */
const copyOf = (list: List): List => (Array.isArray(list) ? list.slice() : (list as List).map((item) => item));

export const method_at = (list: List, at: number): unknown => itemAt(list, (at |= 0) < 0 ? list.length + at : at);
export const method_keys = (list: List): List => copyList(list).map((_, at) => at);
export const method_values = (list: List): List => copyList(list);
export const method_entries = (list: List): List => copyList(list).map((item, at) => [at, item]);
export const method_flatMap = (list: List, change: Test): List => method_flat(list.map(change));
export const method_findLast = (list: List, test: Test): unknown => itemAt(list, method_findLastIndex(list, test));
export const method_toReversed = (list: List): List => copyOf(list).reverse();
export const method_toSorted = (list: List, compare?: () => number): List => sort(copyOf(list), compare);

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

export function method_lastIndexOf(list: List, wanted: unknown, from = list.length): number {
  if (typeof list === "string")
    return (list as string).lastIndexOf(wanted as string, Math.min(from, (list as string).length));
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
  const copy = copyOf(list);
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

export function method_finally(promise: Promise<unknown>, tidy: () => unknown): Promise<unknown> {
  return promise.then(
    (value) => Promise.resolve(tidy()).then(() => value),
    (error) =>
      Promise.resolve(tidy()).then(() => {
        throw error;
      }),
  );
}
