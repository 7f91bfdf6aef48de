// The `E` object, and the other built-ins that are Espruino's own.
import { crc32 } from "node:zlib";
import { holdings } from "../cost/blocks";
import { clip } from "../language/math";
import { adopt } from "../language/realm";
import { elementsOf, toFloat, toText } from "../language/values";
import { isUnicode, stringBytes, toByteString, toBytes } from "./data";
import type { Clock } from "./clock";
import type { Properties, Realm } from "../language/realm";

const MAP_ITEM = 10_000;
const FLAGS = "deepSleep unsafeFlash unsyncFiles pretokenise jitDebug onErrorSave onErrorFlash".split(" ");

type Mapping = ArrayLike<number> | ((value: number, index: number) => number);

/**
 * Fills `to` from fields of `bits`, taken highest first, or lowest first if `bits` is negative. A function is also given
 * the index of the next element that has not been read. Returns how many it wrote.
 */
function mapFields(
  from: Uint8Array,
  to: Uint8Array,
  map: (value: number, index: number) => number,
  bits?: number,
): number {
  const elementBits = 8 * from.BYTES_PER_ELEMENT;
  const width = Math.abs(bits || elementBits);
  const lowestFirst = bits !== undefined && bits < 0;
  const mask = width < 32 ? (1 << width) - 1 : -1;
  let [held, count, read, written] = [0, 0, 0, 0];
  for (; written < to.length && (read < from.length || count >= width); count -= width) {
    const index = read;
    for (; count < width; count += elementBits, read++)
      held = lowestFirst ? held | (from[read] << count) : (elementBits < 32 ? held << elementBits : 0) | from[read];
    to[written++] = map((lowestFirst ? held : held >> (count - width)) & mask, index);
    if (lowestFirst) held = width < 32 ? held >> width : 0;
  }
  return written;
}

/** A lead byte takes the bytes after it, whatever they are. Code points up to 255 are never looked up. */
function decodeUTF8(text: unknown, lookup?: unknown, replacement?: unknown): string {
  if (typeof text !== "string") throw new Error("First argument must be String");
  const isTable = typeof lookup === "object" && lookup !== null && !ArrayBuffer.isView(lookup);
  const bytes = stringBytes(text);
  let decoded = "";
  for (let at = 0; at < bytes.length;) {
    let code = bytes[at++];
    if (code >= 0xc0 && code < 0xf8) {
      const length = Math.clz32(~(code << 24));
      code &= 0x7f >> length;
      for (let index = 1; index < length; index++) code = (code << 6) | (bytes[at++] & 0x3f);
    }
    let found: unknown = code < 256 ? String.fromCharCode(code) : isTable ? (lookup as Properties)[code] : undefined;
    if (found === undefined && typeof replacement === "function") found = replacement(code);
    if (found === undefined && typeof replacement === "string") found = replacement;
    if (found !== undefined) decoded += toText(found);
  }
  return decoded;
}

function numbersOf(list: unknown): number[] {
  const elements = typeof list === "string" ? stringBytes(list) : elementsOf(list);
  if (!elements) throw new Error("First argument must be Array");
  return Array.from(elements, toFloat);
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function convolve(first: unknown, second: unknown, offset = 0): number {
  const ring = numbersOf(second);
  return sum(numbersOf(first).map((value, index) => value * ring.at((index + offset) % ring.length)!));
}

/** Red, green and blue, each 0 to 255. */
function colourOf(hue: number, saturation: number, brightness: number): number[] {
  const sixths = (hue - Math.floor(hue)) * 6;
  const part = sixths % 1;
  const [top, bottom, falling, rising] = [0, 1, part, 1 - part].map((depth) =>
    Math.trunc((1 - saturation * depth) * (brightness * 255)),
  );
  const wheel = [top, falling, bottom, bottom, rising, top];
  return [0, 4, 2].map((shift) => wheel[(Math.trunc(sixths) + shift) % 6]);
}

function lookupNoCase(object: Properties, sought: unknown, wantsKey?: boolean): unknown {
  const key = Object.keys(object).find((each) => each.toLowerCase() === toText(sought).toLowerCase());
  return wantsKey || key === undefined ? key : object[key];
}

export function utilityGlobals(clock: Clock, realm: Realm): Properties & { E: object } {
  const { Uint8Array: Bytes } = realm;
  const flags = Object.fromEntries(FLAGS.map((flag) => [flag, 0]));

  function mapInPlace(from: unknown, to: unknown, mapping?: Mapping, bits?: number): void {
    const [source, target] = [from, to].map((list) => (Array.isArray(list) ? undefined : elementsOf(list)));
    if (!source || !target) throw new Error("First 2 arguments should be array buffers");
    const table = elementsOf(mapping) as ArrayLike<number> | undefined;
    if (mapping !== undefined && !table && typeof mapping !== "function")
      throw new Error("Third argument should be a function or array");
    const map = typeof mapping === "function" ? mapping : (value: number): number => (table ? table[value] : value);
    clock.work(MAP_ITEM * mapFields(source as Uint8Array, target as Uint8Array, map, bits));
  }

  /** On a board, the buffer is only a view of the string. */
  function toArrayBuffer(text: string): ArrayBuffer {
    const { buffer } = new Bytes(stringBytes(text));
    holdings.set(buffer, { blocks: 0, values: () => [text] });
    return buffer;
  }

  function HSBtoRGB(hue: number, saturation: number, brightness: number, format?: number | boolean): unknown {
    const [red, green, blue] = colourOf(hue, saturation, brightness);
    if (format === 16) return ((red >> 3) << 11) | ((green >> 2) << 5) | (blue >> 3);
    return Number(format) === 1 ? adopt(realm, [red, green, blue]) : (blue << 16) | (green << 8) | red;
  }

  const E = {
    mapInPlace,
    toString: (...data: unknown[]) => (data.length === 1 && typeof data[0] === "string" ? data[0] : toByteString(data)),
    toFlatString: (...data: unknown[]) => toByteString(data),
    decodeUTF8,
    toUint8Array: (...data: unknown[]) => new Bytes(stringBytes(toByteString(data))),
    toArrayBuffer,
    CRC32: (data: unknown) => crc32(Uint8Array.from(toBytes(data))),
    clip,
    sum: (list: unknown) => sum(numbersOf(list)),
    variance: (list: unknown, mean: number) => sum(numbersOf(list).map((value) => (value - mean) ** 2)),
    convolve,
    HSBtoRGB,
    lookupNoCase,
    reverseByte: (byte: number) => parseInt([...(byte & 0xff).toString(2).padStart(8, "0")].reverse().join(""), 2),
    isUTF8: (value: unknown) => typeof value === "string" && isUnicode(value),
    getTemperature: () => 21,
    getAnalogVRef: () => 3.3,
    getErrorFlags: () => new realm.Array(),
    getFlags: () => adopt(realm, { ...flags }),
    setFlags: (changes: Properties) =>
      FLAGS.forEach((flag) => flag in changes && (flags[flag] = Number(Boolean(changes[flag])))),
    // These change nothing that a program can see.
    defrag: () => undefined,
    enableWatchdog: () => undefined,
    kickWatchdog: () => undefined,
  };

  return {
    E,
    atob(text: unknown): string {
      if (typeof text !== "string") throw new Error("Expecting String");
      return Buffer.from(text, "base64").toString("latin1");
    },
    btoa: (data: unknown) => Buffer.from(toBytes(data)).toString("base64"),
  };
}
