// How Espruino turns any value into text or a number.
import { types } from "node:util";
import { functionParts } from "./instrumented";
import { lowBits, numberText, textToFloat, textToInt } from "./numbers";
import type { Callable } from "./realm";

/** The elements of an array, a typed array or an ArrayBuffer, which Espruino treats alike. */
export function elementsOf(value: unknown): ArrayLike<unknown> | undefined {
  if (Array.isArray(value) || types.isTypedArray(value)) return value;
  return types.isArrayBuffer(value) ? new Uint8Array(value) : undefined;
}

export function joined(elements: ArrayLike<unknown>, separator: string): string {
  let text = "";
  for (let index = 0; index < elements.length; index++)
    text += (index ? separator : "") + toText(elements[index] ?? "");
  return text;
}

export function functionText(callable: Callable, shownBody?: string): string {
  const { parameters, body } = functionParts(callable);
  if (body === undefined) return "function () { [native code] }";
  return `function (${parameters}) {${body && (shownBody ?? (body.includes("\n") ? `\n  ${body}\n` : body))}}`;
}

/** Object.prototype.toString, which is `String` for anything that has no `toString` of its own. */
export function defaultToString(this: unknown, radix?: unknown): string {
  if (typeof this === "number" && typeof radix === "number" && radix >= 2 && radix <= 36)
    return numberText(this, radix | 0);
  const isPlain = typeof this === "object" && this?.toString === defaultToString && !elementsOf(this);
  return isPlain ? "[object Object]" : toText(this);
}

export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberText(value);
  if (typeof value === "function") return functionText(value as Callable);
  if (typeof value !== "object" || value === null) return String(value);
  const elements = elementsOf(value);
  if (elements) return joined(elements, ",");
  return typeof value.toString === "function" ? toText(value.toString()) : "[object Object]";
}

/** An object is no number, whatever its `valueOf` says: only operators ask that. A pin is its own number. */
export function toFloat(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return textToFloat(value);
  if (typeof value !== "object" || value === null || Symbol.toPrimitive in value) return Number(value);
  const elements = elementsOf(value);
  if (!elements || elements.length > 1) return NaN;
  return elements.length === 0 ? 0 : toFloat(elements[0]);
}

export function toInt(value: unknown): number {
  return typeof value === "string" ? textToInt(value) : lowBits(toFloat(value));
}
