// The methods of arrays, typed arrays and ArrayBuffer that differ from Node's.
import { types } from "node:util";
import { stringBytes } from "../board/data";
import { CUT, cutFor, cutOf, low24Bits } from "./elements";
import { arrayIn, install } from "./realm";
import { takingPositions } from "./positions";
import { byText, sort } from "./sort";
import { Stop } from "./stop";
import { defaultToString, elementsOf, joined, toFloat, toText } from "./values";
import type { Callable, Properties, Realm } from "./realm";

const TYPED_ARRAYS = ["Int8", "Uint8", "Uint8Clamped", "Int16", "Uint16", "Int32", "Uint32", "Float32", "Float64"].map(
  (kind) => `${kind}Array` as "Uint8Array",
);

function join(this: ArrayLike<unknown>, separator: unknown = ","): string {
  return joined(this, toText(separator));
}

/** An ArrayBuffer has a length, and bytes that can be read and written by their index. */
function makeIndexable(realm: Realm): void {
  const isIndex = (key: string | symbol): boolean => typeof key === "string" && /^(\d+|length)$/.test(key);
  const indexer = new Proxy(new realm.Object(), {
    get: (base, key, buffer: ArrayBuffer) =>
      isIndex(key) ? Reflect.get(elementsOf(buffer) ?? {}, key) : Reflect.get(base, key, buffer),
    set: (base, key, value, buffer: ArrayBuffer) =>
      isIndex(key) ? Reflect.set(new Uint8Array(buffer), key, value) : Reflect.set(base, key, value, buffer),
  });
  Object.setPrototypeOf(realm.ArrayBuffer.prototype, indexer);
}

/** A constructor's arguments, with the elements of a list as they will be kept. */
function cutSource(prototype: object, [source, ...rest]: unknown[]): unknown[] {
  return [Array.isArray(source) || types.isTypedArray(source) ? cutFor(prototype, source) : source, ...rest];
}

/** Takes a length, a list or a buffer, but no string, and needs no `new`. */
function checked(kind: Uint8ArrayConstructor): unknown {
  const construct = (target: Uint8ArrayConstructor, values: unknown[]): object => {
    const [source] = values;
    if (typeof source !== "number" && !elementsOf(source)) {
      const type = source === undefined ? "undefined" : typeof source === "string" ? "String" : "Object";
      throw new Error(`Unsupported first argument of type ${type}`);
    }
    return Reflect.construct(target, cutSource(target.prototype, values)) as object;
  };
  const constructor = new Proxy(kind, { construct, apply: (target, _this, values) => construct(target, values) });
  install(kind.prototype, { constructor });
  return constructor;
}

/** Three bytes an element. A Uint32Array holds the values, so its `buffer` is a copy. */
function uint24Array(realm: Realm): unknown {
  return class Uint24Array extends realm.Uint32Array {
    constructor(...values: unknown[]) {
      super(...(cutSource(Uint24Array.prototype, values) as [number]));
    }

    get [CUT](): unknown {
      return low24Bits;
    }

    override get byteLength(): number {
      return 3 * this.length;
    }

    override get buffer(): ArrayBuffer {
      return new realm.Uint8Array(Array.from(this).flatMap((value) => [value, value >> 8, value >> 16])).buffer;
    }
  };
}

/** Returns the globals. */
export function installArrays(realm: Realm): Properties {
  install(realm.Array.prototype, {
    join,
    toString: defaultToString,
    // It also visits what is added meanwhile, and loses no item when the current one is taken out.
    forEach(this: unknown[], visit: Callable, self?: unknown) {
      for (let index = 0; index < this.length; index++) {
        const [item, length] = [this[index], this.length];
        if (index in this) Reflect.apply(visit, self, [item, index, this]);
        if (this.length < length && this[index] !== item) index -= Math.min(length - this.length, index + 1);
      }
    },
    // Holes at the end are lost, so that new Array(3).map(...) is empty.
    map(this: unknown[], convert: Callable, self?: unknown) {
      const results = new realm.Array<unknown>();
      Array.prototype.forEach.call(
        this,
        (item, index) => (results[index] = Reflect.apply(convert, self, [item, index, this])),
      );
      return results;
    },
    // These two pass over holes, and the first stops at an argument that is undefined.
    concat(this: unknown[], ...others: unknown[]) {
      return arrayIn(realm, [this, ...others.slice(0, [...others, undefined].indexOf(undefined))].flat());
    },
    findIndex(this: unknown[], test: Callable) {
      return Array.prototype.findIndex.call(this, (item, index) => index in this && test(item, index, this));
    },
    // It takes no `this` for its test.
    find(this: unknown[], test: Callable) {
      return Array.prototype.find.call(this, test);
    },
    // A negative start is not counted from the end, and a typed array is sought by its elements.
    indexOf(this: unknown[], sought: unknown, start = 0) {
      if (types.isTypedArray(sought))
        return Array.prototype.findIndex.call(
          this,
          (item, index) => index >= start && types.isTypedArray(item) && toText(item) === toText(sought),
        );
      return Array.prototype.indexOf.call(this, sought, Math.max(start, 0));
    },
    fill(this: unknown[], value: unknown, start = 0, end = this.length) {
      return Math.min(start, end) < -this.length ? undefined : Array.prototype.fill.call(this, value, start, end);
    },
    splice(this: unknown[], start: number, count = this.length, ...items: unknown[]) {
      if (count < 0) throw new Stop("a count below 0 makes a board's splice spoil the list");
      return arrayIn(realm, Array.prototype.splice.call(this, start, count, ...items));
    },
    sort(this: unknown[], compare = byText) {
      return sort(this, compare);
    },
  });
  const ArrayBufferView = Object.getPrototypeOf(realm.Uint8Array) as { prototype: object };
  install(ArrayBufferView.prototype, {
    join,
    toString: defaultToString,
    sort(this: Uint8Array, compare = (a: number, b: number) => a - b) {
      return sort(this, compare);
    },
    // These two give a plain array.
    slice(this: Uint8Array, start?: number, end?: number) {
      return arrayIn(realm, this).slice(start, end);
    },
    filter(this: Uint8Array, keep: (value: number) => boolean, self?: unknown) {
      return arrayIn(realm, this).filter(keep, self);
    },
    subarray(this: Uint8Array, start = 0, end = this.length) {
      if (start < end && (start < -this.length || end > this.length))
        throw new Stop("a board's subarray is not cut to the array's length; keep its start and end within that");
      return Uint8Array.prototype.subarray.call(this, start, end);
    },
    // It takes a string of bytes too, and drops what does not fit.
    set(this: Uint8Array, source: unknown, offset = 0) {
      const values = typeof source === "string" ? stringBytes(source) : elementsOf(source);
      if (!values) throw new Error("First argument must be Array");
      const room = Math.max(this.length - offset, 0);
      const fitting = values.length > room ? Array.from(values).slice(0, room) : values;
      if (room > 0) Uint8Array.prototype.set.call(this, cutFor(this, fitting), offset);
    },
    fill(this: Uint8Array, value: number, start?: number, end?: number) {
      return Uint8Array.prototype.fill.call(this, cutOf(this)(value), start, end);
    },
  });
  // A test's own arrays are to pass for the program's.
  Object.defineProperty(realm.Array, Symbol.hasInstance, { value: Array.isArray });
  makeIndexable(realm);
  for (const kind of [realm.Float32Array, realm.Float64Array]) Object.assign(kind.prototype, { [CUT]: toFloat });
  takingPositions(realm.Array.prototype, { slice: "iu", splice: "in", fill: "-in", indexOf: "-i", includes: "-i" });
  takingPositions(ArrayBufferView.prototype, { slice: "iu", subarray: "in", fill: "-in", set: "-i", includes: "-i" });
  for (const kind of "Int8 Uint8 Int16 Uint16 Int32 Uint32".split(" "))
    takingPositions(realm.DataView.prototype, { [`set${kind}`]: "ii" });
  return {
    ArrayBufferView,
    Uint24Array: uint24Array(realm),
    ...Object.fromEntries(TYPED_ARRAYS.map((name) => [name, checked(realm[name])])),
  };
}
