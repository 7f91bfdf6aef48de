// Numbers to text and back. Espruino works digit by digit in floating point, so its last digits are not Node's.

/** A remainder below this counts as nothing. */
const NEGLIGIBLE = 1e-7;
const MOST_DECIMALS = 11;
const LARGEST_INT = 2 ** 31 - 1;

const digit = (value: number): string => String.fromCharCode(value + (value < 10 ? 48 : 87));

/** A very large or small number as [mantissa, exponent]. */
function scaled(value: number): [number, number] {
  let exponent = 0;
  if (value >= 1e21) {
    for (; value > 1e5; exponent += 5) value /= 1e5;
    for (; value > 10; exponent++) value /= 10;
  } else if (value > 0 && value < 1e-6) {
    for (; value < 1e-5; exponent -= 5) value *= 1e5;
    for (; value < 1; exponent--) value *= 10;
  }
  return [value, exponent];
}

/** Only the last of a fixed number of decimals is rounded, and it never carries: 1.96 to one place is 1.9. */
function fractionDigits(fraction: number, radix: number, decimals?: number): string {
  let text = "";
  let rest = fraction * radix;
  while (decimals === undefined ? text.length < MOST_DECIMALS && rest > NEGLIGIBLE : text.length < decimals) {
    const value = Math.trunc(rest + (text.length + 1 === decimals ? 0.5 : NEGLIGIBLE / 10));
    rest = (rest - value) * radix;
    text += digit(value === radix ? radix - 1 : value);
  }
  return text && `.${text}`;
}

export function numberText(value: number, radix = 10, decimals?: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === (value | 0) && !decimals) return value.toString(radix);
  if (value < 0) return `-${numberText(-value, radix, decimals)}`;
  const [mantissa, exponent] = radix === 10 && decimals === undefined ? scaled(value) : [value, 0];
  let rest = mantissa < LARGEST_INT ? Math.max(mantissa, Math.trunc(mantissa + NEGLIGIBLE)) : mantissa;
  let place = 1;
  while (place * radix <= rest) place *= radix;
  let text = "";
  for (; place >= 1; place /= radix) {
    const count = Math.trunc(rest / place);
    rest -= count * place;
    text += digit(count);
  }
  return text + fractionDigits(rest, radix, decimals) + (exponent ? `e${exponent > 0 ? "+" : ""}${exponent}` : "");
}

const SIGN = /^[ \t-\r]*([-+]?)/;
const PREFIXES: Record<string, number> = { x: 16, o: 8, b: 2 };

/** Splits off the sign and the radix. A leading zero means octal, unless a point, an 8 or a 9 follows. */
function opening(text: string): { sign: number; radix: number; digits: string; isEmpty: boolean } {
  const [blank, mark] = SIGN.exec(text)!;
  const rest = text.slice(blank.length);
  const prefixed = rest[0] === "0" ? PREFIXES[rest[1]?.toLowerCase()] : undefined;
  const radix = prefixed ?? (/^0(?![0-7]*[.89])/.test(rest) ? 8 : 10);
  return {
    sign: mark === "-" ? -1 : 1,
    radix,
    digits: prefixed ? rest.slice(2) : rest,
    isEmpty: !/^(\d|\.[\deE]|[eE])/.test(rest),
  };
}

function wholePart(digits: string, radix: number): [value: number, rest: string] {
  let [value, at] = [0, 0];
  for (let next; (next = parseInt(digits[at] ?? "", 36)) < radix; at++) value = value * radix + next;
  return [value, digits.slice(at)];
}

/** The number that `text` starts with, and the text that is left. */
export function leadingNumber(text: string): [value: number, rest: string] {
  if (/^-?Infinity$/.test(text)) return [Number(text), ""];
  const { sign, radix, digits, isEmpty } = opening(text);
  if (isEmpty) return [NaN, text];
  const [whole, rest] = wholePart(digits, radix);
  if (radix !== 10) return [sign * whole, rest];
  const [taken, fraction = "", exponent = ""] = /^(?:\.(\d*))?(?:e([-+]?\d*))?/i.exec(rest)!;
  let [value, place] = [whole, 0.1];
  for (const each of fraction) [value, place] = [value + place * Number(each), place / 10];
  const power = Math.min(Math.abs(Number(exponent) || 0), 999);
  for (let step = 0; step < power; step++) value = exponent[0] === "-" ? value / 10 : value * 10;
  return [sign * value, rest.slice(taken.length)];
}

/** The low 32 bits, by way of 64. A number that is too large for those leaves them all set. */
export const lowBits = (value: number): number =>
  Math.abs(value) >= 2 ** 64 && Number.isFinite(value) ? -Math.sign(value) : value | 0;

/** Whole numbers are read into 64 bits, which wrap round. */
function wrapped(digits: string, radix: number, sign: number): bigint {
  const count = digits.length - wholePart(digits, radix)[1].length;
  let value = 0n;
  for (const each of digits.slice(0, count)) value = value * BigInt(radix) + BigInt(parseInt(each, 36));
  return BigInt.asIntN(64, value * BigInt(sign));
}

/** Text is copied into a buffer to be read. */
function checkLength(text: string, buffer: number): void {
  if (text.length >= buffer) throw new Error("String too big to convert to number");
}

/** Digits with no point and no exponent, in code, in JSON or given to `Number`. Undefined for any other text. */
export function textToLong(text: string): bigint | undefined {
  const { sign, radix, digits } = opening(text);
  return digits && !wholePart(digits, radix)[1] ? wrapped(digits, radix, sign) : undefined;
}

export const textToNumber = (text: string): number => (
  checkLength(text, 64),
  Number(textToLong(text) ?? textToFloat(text))
);

/** Text in arithmetic. Nothing may follow the number, not even a line end. */
export function textToFloat(text: string): number {
  checkLength(text, 64);
  const [value, rest] = leadingNumber(text);
  return text === "" ? 0 : rest === "" ? value : NaN;
}

/** Text in a bitwise operation, where an exponent makes it 0. */
export function textToInt(text: string): number {
  const { sign, radix, digits } = opening(text);
  if (!/^(\.\d*)?$/.test(wholePart(digits, radix)[1])) return 0;
  checkLength(text, 32);
  return Number(BigInt.asIntN(32, wrapped(digits, radix, sign)));
}

export function parseInteger(text: string, radix: number): number {
  const isHex = (radix === 0 || radix === 16) && /^0x/i.test(text);
  const signed = isHex ? text.slice(2) : text;
  const [blank, mark] = SIGN.exec(signed)!;
  const digits = signed.slice(blank.length);
  const base = isHex ? 16 : radix || 10;
  const [, rest] = wholePart(digits, base);
  checkLength(text.slice(0, text.length - rest.length), 69);
  return rest === digits ? NaN : Number(wrapped(digits, base, mark === "-" ? -1 : 1));
}
