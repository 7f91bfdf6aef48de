// Espruino's Math. It finds roots and powers by logarithms, and a Pico, to save flash, sums short series for the rest.
import { lowBits } from "./numbers";
import { install, installOwn } from "./realm";
import { toFloat } from "./values";
import type { Realm } from "./realm";

const { PI } = Math;

/** Ten terms of the series, whose factorials overflow 32 bits as they do on the board. */
function shortSine(angle: number): number {
  const positive = angle < 0 ? PI - angle : angle;
  const halfTurns = Math.trunc(positive / PI);
  const within = positive - halfTurns * PI;
  const x = within > PI / 2 ? PI - within : within;
  let [sum, power, factorial] = [x, x, 1];
  for (let term = 1; term < 10; term++) {
    power *= x * x;
    factorial = Math.imul(factorial, 2 * term * (2 * term + 1)) >>> 0;
    sum += ((-1) ** term * power) / factorial;
  }
  return halfTurns % 2 ? -sum : sum;
}

/** Twenty terms of a series that is slow near 1, where it is out by 0.012. */
function shortArctangent(x: number): number {
  if (x < 0) return -shortArctangent(-x);
  if (x > 1) return PI / 2 - shortArctangent(1 / x);
  let [sum, power] = [x, x];
  for (let term = 1; term < 20; term++) {
    power *= x * x;
    sum += ((-1) ** term * power) / (2 * term + 1);
  }
  return sum;
}

function shortAngle(y: number, x: number): number {
  if (x > 0) return shortArctangent(y / x);
  if (x < 0) return shortArctangent(y / x) + (y >= 0 ? PI : -PI);
  return y ? (Math.sign(y) * PI) / 2 : NaN;
}

function pow(base: number, exponent: number): number {
  if (Number.isInteger(exponent) && exponent >= 0 && exponent < 10)
    return Array.from({ length: exponent }).reduce((product: number) => product * base, 1);
  if (base < 0 && Number.isInteger(exponent)) return (exponent % 2 ? -1 : 1) * pow(-base, exponent);
  return base === 0 && exponent > 0 ? 0 : Math.exp(Math.log(base) * exponent);
}

/** A half goes away from zero. The result passes through 64 bits. */
function round(x: number): number {
  const whole = Math.trunc(x + (x < 0 ? -0.5 : 0.5));
  if (Math.abs(x) < 2 ** 63 || !Number.isFinite(x)) return whole;
  return Math.abs(x) < 2 ** 64 ? Number(BigInt.asIntN(64, BigInt(whole))) : lowBits(whole);
}

const sqrt = (x: number): number => Math.exp(Math.log(x) / 2);

export const clip = (x: number, min: number, max: number): number => (Math.max(x, min) > max ? max : x < min ? min : x);

export function installMath(realm: Realm, random: () => number, isShort: boolean): void {
  const [sin, atan, atan2] = isShort ? [shortSine, shortArctangent, shortAngle] : [Math.sin, Math.atan, Math.atan2];
  const cos = (x: number): number => sin(x + PI / 2);
  const asin = (x: number): number => atan(x / sqrt(1 - x * x));
  const { abs, ceil, floor, exp, log } = Math;
  const functions: Record<string, (a: number, b: number, c: number) => number> = {
    ...{ abs, ceil, floor, exp, log, sin, cos, asin, atan, atan2, sqrt, pow, clip, round },
    tan: (x) => sin(x) / cos(x),
    acos: (x) => PI / 2 - asin(x),
    sign: (x) => (x === 0 ? 0 : x > 0 ? 1 : -1),
    wrap: (x, size) => (size < 0 ? 0 : (x / size - Math.trunc(x / size)) * size),
    randInt: (range) => (range > 0 ? Math.floor(random() * range) : (random() * 2 ** 32) | 0),
  };
  for (const [name, compute] of Object.entries(functions))
    install(realm.Math, {
      [name]: (a: unknown, b: unknown, c: unknown) => compute(toFloat(a), toFloat(b), toFloat(c)),
    });
  installOwn(realm, realm.Math, {
    random,
    min: (...values: unknown[]) => Math.min(...values.map(toFloat)),
    max: (...values: unknown[]) => Math.max(...values.map(toFloat)),
  });
}
