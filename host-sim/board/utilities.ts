// The `E` object, and the other built-ins that are Espruino's own.
import { crc32 } from "node:zlib";
import { isUnicode, stringBytes, toByteString, toBytes } from "./data";
import type { Clock } from "./clock";

const MAP_ITEM = 10_000;

type Mapping = ArrayLike<number> | ((value: number, index: number) => number);

/** Cuts the elements of an array into fields of `bits`, highest first. */
function fields(from: Uint8Array, bits: number): number[] {
  const values: number[] = [];
  let held = 0;
  let count = 0;
  for (const element of from) {
    held = (held << (8 * from.BYTES_PER_ELEMENT)) | element;
    for (count += 8 * from.BYTES_PER_ELEMENT; count >= bits; count -= bits)
      values.push((held >> (count - bits)) & ((1 << bits) - 1));
  }
  return values;
}

/** About the blocks of RAM that a Pico needs for a string or an array of them. */
function blocksOf(value: unknown): number {
  if (Array.isArray(value)) return value.reduce((sum: number, element) => sum + 1 + blocksOf(element), 1);
  return typeof value === "string" ? 1 + Math.floor(value.length / 10) : 1;
}

/** Three bytes an element. Only `buffer` can tell it from the Uint32Array that holds the values. */
function uint24Array(): unknown {
  return class Uint24Array extends Uint32Array {
    override get buffer(): ArrayBuffer {
      return Uint8Array.from(Array.from(this).flatMap((value) => [value, value >> 8, value >> 16])).buffer;
    }
  };
}

const UTF8_SEQUENCE = /[\xc0-\xdf][^]?|[\xe0-\xef][^]{0,2}|[\xf0-\xf7][^]{0,3}/g;

/** A lead byte takes the bytes after it, whatever they are. Code points up to 255 are never looked up. */
function decodeUTF8(text: unknown, lookup?: unknown, replacement?: unknown): string {
  if (typeof text !== "string") throw new Error("First argument must be String");
  const isTable = typeof lookup === "object" && lookup !== null && !ArrayBuffer.isView(lookup);
  return Buffer.from(stringBytes(text))
    .toString("latin1")
    .replace(UTF8_SEQUENCE, (sequence) => {
      const length = Math.clz32(~(sequence.charCodeAt(0) << 24));
      let code = sequence.charCodeAt(0) & (0x7f >> length);
      for (let index = 1; index < length; index++) code = (code << 6) | (sequence.charCodeAt(index) & 0x3f);
      if (code < 256) return String.fromCharCode(code);
      let found: unknown = isTable ? Reflect.get(lookup, code) : undefined;
      if (found === undefined && typeof replacement === "function") found = replacement(code);
      if (found === undefined && typeof replacement === "string") found = replacement;
      return found === undefined ? "" : String(found);
    });
}

export function utilityGlobals(clock: Clock, realm: typeof globalThis): Record<string, unknown> & { E: object } {
  function mapInPlace(from: Uint8Array, to: Uint8Array, mapping?: Mapping, bits?: number): void {
    if (!ArrayBuffer.isView(from) || !ArrayBuffer.isView(to))
      throw new Error("First 2 arguments should be array buffers");
    const values = bits ? fields(from, bits) : from;
    const count = Math.min(values.length, to.length);
    clock.work(count * MAP_ITEM);
    for (let index = 0; index < count; index++) {
      to[index] =
        typeof mapping === "function"
          ? mapping(values[index], index)
          : mapping
            ? mapping[values[index]]
            : values[index];
    }
  }

  // A typed array's `set` takes a string of bytes too.
  const { set } = Uint8Array.prototype;
  realm.Uint8Array.prototype.set = function (values: ArrayLike<number> | string, offset?: number): void {
    set.call(this, typeof values === "string" ? stringBytes(values) : values, offset);
  };

  const E = {
    mapInPlace,
    toString: (...data: unknown[]) => (data.length === 1 && typeof data[0] === "string" ? data[0] : toByteString(data)),
    toFlatString: (...data: unknown[]) => toByteString(data),
    toJS: (value: unknown) => JSON.stringify(value) ?? "null",
    decodeUTF8,
    toUint8Array: (...data: unknown[]) => new realm.Uint8Array(toBytes(data)),
    // Espruino's ArrayBuffer can be indexed, which here takes a Uint8Array.
    toArrayBuffer: (text: string) => new realm.Uint8Array(stringBytes(text)),
    CRC32: (data: unknown) => crc32(Uint8Array.from(toBytes(data))),
    clip: (value: number, min: number, max: number) => Math.min(Math.max(value, min), max),
    sum: (values: ArrayLike<number>) => Array.from(values).reduce((sum, value) => sum + value, 0),
    isUTF8: isUnicode,
    getSizeOf: blocksOf,
    getTemperature: () => 21,
    getAnalogVRef: () => 3.3,
    getErrorFlags: () => [],
  };

  return {
    E,
    Uint24Array: uint24Array(),
    atob: (text: string) => Buffer.from(text, "base64").toString("latin1"),
    btoa: (data: unknown) => Buffer.from(toBytes(data)).toString("base64"),
  };
}
