// Two kinds of typed array keep less of a value on a board than their stand-ins in Node do.
import { toFloat } from "./values";

type Cut = (value: unknown) => number;

/** The key under which the prototype of such a kind says what its elements keep. */
export const CUT = Symbol("cut");

export const withoutFraction: Cut = (value) => Math.trunc(toFloat(value));
export const low24Bits: Cut = (value) => toFloat(value) & 0xffffff;

export const cutOf = (array: object): Cut | undefined => (array as { [CUT]?: Cut })[CUT];

/** `values`, as the elements of `array` would hold them. */
export function cutFor(array: object, values: ArrayLike<unknown>): ArrayLike<number> {
  const cut = cutOf(array);
  return cut ? Array.from(values, cut) : (values as ArrayLike<number>);
}

/** What an element of `array` is to be assigned through. */
export function writerFor(array: object): object {
  const cut = cutOf(array);
  if (!cut) return array;
  return new Proxy(array, {
    get: (_array, key) => Reflect.get(array, key),
    set: (_array, key, value) => Reflect.set(array, key, /^\d/.test(String(key)) ? cut(value) : value),
  });
}
