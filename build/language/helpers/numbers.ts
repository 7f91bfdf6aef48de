// Numbers to text and back, as JavaScript has it.
import { Math_pow } from "./math";

/** Espruino's own never carries, so that 19.96 would be 19.9. */
export function toFixed(value: number, decimals?: number): string {
  if (typeof value !== "number") return (value as number).toFixed(decimals);
  if (value < 0) return "-" + toFixed(-value, decimals);
  if (!(value < 1e21)) return "" + value;
  const count = Math.min(decimals! | 0, 15);
  const scale = parseFloat("1e" + count);
  const fraction = value % 1;
  // Each half of the fraction's bits is multiplied with no rounding, so that 1.005 is seen to be just under a half.
  const spread = fraction * 134217729;
  const high = spread - (spread - fraction);
  let digits = Math.floor(fraction * scale);
  if (high * scale - digits - 0.5 + (fraction - high) * scale >= 0) digits++;
  const whole = "" + (value - fraction + Math.floor(digits / scale));
  return count ? whole + "." + ("" + (scale + digits)).slice(1).padEnd(decimals!, "0") : whole;
}

export function method_toExponential(value: number, decimals: number): string {
  if (!isFinite(value)) return "" + value;
  if (decimals === undefined) return method_toExponential(value, 11).replace(/\.0+e|0+e/, "e");
  let power = value ? Math.floor(Math.log(Math.abs(value)) / Math.LN10 + 1e-14) : 0;
  const digitsAt = (): string =>
    (power > decimals
      ? toFixed(Math.abs(value) / Math_pow(10, power - decimals))
      : decimals - power > 11
        ? toFixed(Math.abs(value) * Math_pow(10, decimals - power))
        : toFixed(Math.abs(value), decimals - power).replace(".", "")
    )
      .replace(/^0+/, "")
      .padEnd(decimals + 1, "0");
  if (digitsAt().length > decimals + 1) power++;
  const digits = digitsAt();
  return (
    (value < 0 ? "-" : "") + digits[0] + (decimals ? "." : "") + digits.slice(1) + (power < 0 ? "e" : "e+") + power
  );
}

export function method_toPrecision(value: number, digits?: number): string {
  if (!digits || !isFinite(value)) return "" + value;
  const exponential = method_toExponential(value, digits - 1);
  const power = parseInt(exponential.split("e")[1], 10);
  return power < -6 || power >= digits ? exponential : toFixed(value, digits - 1 - power);
}

/** Espruino reads decimals digit by digit, and so takes 0.3 for a little more. This gives the number that was meant. */
export function asWritten(value: number): number {
  if (!(value % 1)) return value;
  const scale = parseFloat("1e" + Math.floor(13 - Math.log(Math.abs(value)) / Math.LN10));
  const rounded = Math.round(value * scale) / scale;
  return Math.abs(rounded / value - 1) < 2e-15 ? rounded : value;
}

/** Espruino takes a leading zero for octal, a leading "e" for an exponent, and a last blank for a mistake. It throws at long text. */
function tidied(text: string): string {
  return text
    .trim()
    .slice(0, 63)
    .replace(/^([-+]*)0+(\d)/, "$1$2")
    .replace(/^[-+.]*e/i, "?");
}

/** Near enough to tell whether it is a number. */
export const numeric = (value: unknown): number =>
  ((typeof value === "string" ? value.trim().slice(0, 63) : value) as number) * 1;

export function toNumber(value: unknown): number {
  return typeof value === "string" ? asWritten((tidied(value) as never) * 1) : (value as number) * 1;
}

export const Number_parseFloat = (text: unknown): number =>
  asWritten(parseFloat(tidied("" + text).replace(/[xob]/i, "?")));

/** Espruino's wraps round at 2 ** 63, which has 19 digits. */
export function Number_parseInt(text: string, radix?: number): number {
  const digits = ("" + text).length > 18 && (radix || 10) === 10 ? /^\s*[-+]*\d*/.exec(text)![0] : "";
  return digits.length > 18 ? parseFloat(digits + ".") : parseInt(text, radix);
}

export const Number_EPSILON = 1 / 4503599627370496;
export const Number_MAX_SAFE_INTEGER = 9007199254740991;
export const Number_MIN_SAFE_INTEGER = -9007199254740991;
export const Number_isNaN = (x: unknown): boolean => typeof x === "number" && isNaN(x);
export const Number_isFinite = (x: unknown): boolean => typeof x === "number" && isFinite(x);
export const Number_isInteger = (x: number): boolean => Number_isFinite(x) && Math.floor(x) === x;
export const Number_isSafeInteger = (x: number): boolean => Number_isInteger(x) && Math.abs(x) / 2 < 4503599627370496;
