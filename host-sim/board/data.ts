// Espruino's native functions take "data": numbers, strings, arrays, typed arrays, {data, count} and {callback}.
import { types } from "node:util";
import { lowBits } from "../language/numbers";

/** A string with characters above 255 stands for a Unicode string, which Espruino holds as UTF-8. */
export function isUnicode(text: string): boolean {
  return /[^\0-\xff]/.test(text);
}

export function stringBytes(text: string): Uint8Array {
  return Buffer.from(text, isUnicode(text) ? "utf8" : "latin1");
}

/** Calls `visit` with each value, and how many times over it comes. */
export function eachValue(data: unknown, visit: (value: number, times: number) => void): void {
  if (typeof data === "number") return visit(lowBits(data), 1);
  // A pin is its number.
  const isPin = typeof data === "object" && data !== null && Symbol.toPrimitive in data;
  if (typeof data === "boolean" || isPin) return visit(Number(data) | 0, 1);
  if (typeof data === "string") return stringBytes(data).forEach((byte) => visit(byte, 1));
  if (types.isArrayBuffer(data)) return eachValue(new Uint8Array(data), visit);
  if (Array.isArray(data) || types.isTypedArray(data)) {
    for (let index = 0, { length } = data; index < length; index++) eachValue(data[index], visit);
    return;
  }
  const { data: inner, count, callback } = (data ?? {}) as { data?: unknown; count?: number; callback?: () => unknown };
  if (typeof callback === "function") return eachValue(callback(), visit);
  if (inner === undefined || typeof count !== "number")
    throw new TypeError(`Expecting a number or something iterable, got ${typeof data}`);
  if (typeof inner === "number") return visit(inner | 0, Math.max(count, 0));
  for (let turn = 0; turn < count; turn++) eachValue(inner, visit);
}

export function toBytes(data: unknown): number[] {
  const bytes: number[] = [];
  eachValue(data, (value, times) => {
    for (let turn = 0; turn < times; turn++) bytes.push(value & 0xff);
  });
  return bytes;
}

export function toByteString(data: unknown): string {
  // The driver's usual cases, which need no walk.
  if (Array.isArray(data) && data.length === 1) return toByteString(data[0]);
  if (Array.isArray(data) && [...data].every((part) => typeof part === "string" && !isUnicode(part)))
    return Array.prototype.join.call(data, "");
  if (types.isUint8Array(data)) return Buffer.from(data).toString("latin1");
  return Buffer.from(toBytes(data)).toString("latin1");
}
