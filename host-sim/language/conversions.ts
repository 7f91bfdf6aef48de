// The global functions that turn one kind of value into another.
import { BUILT_INS } from "../../build/espruino-globals";
import { leadingNumber, numberText, parseInteger, textToNumber } from "./numbers";
import { install } from "./realm";
import { defaultToString, toFloat, toInt, toText } from "./values";
import type { Properties, Realm } from "./realm";

const MOST_DECIMALS = 20;

/** Makes `instanceof` go by `typeof`, so that it is true of plain values too. */
function instancesByType(constructor: object, type: string): void {
  Object.defineProperty(constructor, Symbol.hasInstance, { value: (value: unknown) => typeof value === type });
}

/** `String` or `Number`, with another way to convert. It is a new function, as Node's cannot lose its constants. */
function converter(original: StringConstructor | NumberConstructor, convert: (values: unknown[]) => unknown): unknown {
  function constructor(...values: unknown[]): unknown {
    return convert(values);
  }
  const listed = BUILT_INS.generic.members.get(original.name)!;
  for (const key of [...listed, "prototype", Symbol.hasInstance])
    Object.defineProperty(constructor, key, { value: Reflect.get(original, key), writable: true });
  install(original.prototype, { constructor });
  return Object.setPrototypeOf(constructor, Object.getPrototypeOf(original) as object);
}

/** Each byte has an escape of its own. */
const encodeBytes = (text: unknown): string =>
  toText(text).replace(
    /[^\w.!~*'()-]/g,
    (byte) => `%${(byte.charCodeAt(0) & 0xff).toString(16).toUpperCase().padStart(2, "0")}`,
  );

export const decodeBytes = (text: unknown): string =>
  toText(text).replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Returns the globals. */
export function installConversions(realm: Realm): Properties {
  install(realm.Number.prototype, {
    toString: defaultToString,
    toFixed(this: number, decimals: unknown) {
      return numberText(Number(this), 10, Math.min(Math.max(toInt(decimals), 0), MOST_DECIMALS));
    },
  });
  for (const kind of ["String", "Number", "Boolean", "Function"] as const)
    instancesByType(realm[kind], kind.toLowerCase());
  install(realm.Function.prototype, { toString: defaultToString });
  return {
    String: converter(realm.String, (values) => (values.length ? toText(values[0]) : "")),
    Number: converter(realm.Number, (values) =>
      typeof values[0] === "string" ? textToNumber(values[0]) : values.length ? toFloat(values[0]) : 0,
    ),
    parseInt: (text: unknown, radix: unknown) => parseInteger(toText(text), typeof radix === "number" ? radix | 0 : 0),
    parseFloat: (text: unknown) => leadingNumber(toText(text))[0],
    isNaN: (value: unknown) =>
      !(typeof value === "string" && /^[ \t-\r]*$/.test(value)) && Number.isNaN(toFloat(value)),
    isFinite: (value: unknown) => Number.isFinite(toFloat(value)),
    encodeURIComponent: encodeBytes,
    decodeURIComponent: decodeBytes,
  };
}
