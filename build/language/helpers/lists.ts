// Methods of lists that Espruino has, but with other answers. Any other kind of value keeps its own method.
type List = unknown[];
type Compare = (a: unknown, b: unknown) => number;

/** By insertion, which keeps the order of equals and takes no stack. */
export function sort(list: List, compare?: Compare): List {
  if (!compare || !Array.isArray(list)) return list.sort(compare);
  const sorted: List = [];
  list.slice().forEach((item) => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (item !== undefined && (sorted[middle] === undefined || compare(sorted[middle], item) > 0)) high = middle;
      else low = middle + 1;
    }
    sorted.splice(low, 0, item);
  });
  sorted.forEach((item, at) => (list[at] = item));
  return list;
}

/** Espruino's stops at an argument that is undefined, or for a string leaves it out. */
export function concat(list: List, values: List): List | string {
  if (typeof list === "string") return list + values.map((one) => String(one)).join("");
  // eslint-disable-next-line prefer-spread
  return list.concat.apply(list, Array.isArray(list) ? values.map((one) => (one === undefined ? [one] : one)) : values);
}

/** Espruino's `slice` and `filter` of a typed array give a plain one. */
export function keepingKind(list: Uint8Array, method: "slice", first?: number, second?: number): unknown {
  const part = list[method](first, second);
  const isTyped = typeof list === "object" && list.buffer instanceof ArrayBuffer && Array.isArray(part);
  return isTyped ? new (list.constructor as Uint8ArrayConstructor)(part) : part;
}

/** Espruino's takes a start that is undefined for none. */
export function reduceFromUndefined(list: List, fold: (...values: List) => unknown): unknown {
  let result: unknown;
  list.forEach((item, at) => (result = fold(result, item, at, list)));
  return result;
}

/** Espruino takes a count of Infinity for 0, and cuts others to 32 bits. */
export const finite = (count: number): number => (count > 1e9 ? 1e9 : count);

/** Espruino's reaches past the ends. */
export function subarray(bytes: Uint8Array, start = 0, end = bytes.length): Uint8Array {
  const within = (at: number): number => Math.max(Math.min(at, bytes.length), -bytes.length);
  return bytes.subarray(within(start), within(end));
}

/** `Math.min` or `Math.max` of a list of any length. */
export function extreme(pick: typeof Math.max, list: number[]): number {
  let found = pick();
  for (let at = 0; at < list.length; at += 50) found = pick(found, pick.apply(Math, list.slice(at, at + 50)));
  return found;
}

/** With the flag g, Espruino's `match` gives an empty list for no match. */
export const orNull = (matches: List): unknown => (Array.isArray(matches) && !matches.length ? null : matches);
