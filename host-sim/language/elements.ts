// What the elements of a typed array keep of a value.
import { types } from "node:util";
import { toInt } from "./values";

type Cut = (value: unknown) => number;

/** The key under which the prototype of a kind says so, if that is not its low bits. */
export const CUT = Symbol("cut");

export const low24Bits: Cut = (value) => toInt(value) & 0xffffff;

export const cutOf = (array: object): Cut => (array as { [CUT]?: Cut })[CUT] ?? toInt;

/** `values`, as the elements of `array` would hold them. */
export function cutFor(array: object, values: ArrayLike<unknown>): ArrayLike<number> {
  return types.isUint8Array(values) ? (values as Uint8Array) : Array.from(values, cutOf(array));
}

const WRITING: ProxyHandler<object> = {
  get: (array, key) => Reflect.get(array, key),
  set: (array, key, value) => Reflect.set(array, key, /^\d/.test(String(key)) ? cutOf(array)(value) : value),
};

/** What an element of `array` is to be assigned through. */
export const writerFor = (array: object): object => new Proxy(array, WRITING);
