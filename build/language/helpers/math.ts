// Math as JavaScript has it. Espruino takes roots and powers from logarithms, and a Pico sums series that are too short.

/** Espruino takes a half away from zero, and fails beyond 2 ** 63, where every number is whole. */
export function Math_round(x: number): number {
  return x * x > 1e31 ? x : Math.round(x % 1 === -0.5 ? x + 0.5 : x);
}

export const Math_sign = (x: number): number => (x > 0 ? 1 : x < 0 ? -1 : x * 1);

/** One step of Newton's method makes good the last digits. */
export function Math_sqrt(x: number): number {
  const root = Math.sqrt(x);
  return x / root ? (root + x / root) / 2 : root;
}

export function Math_pow(base: number, power: number): number {
  if (power % 1 !== 0) return wholeIfClose(Math.pow(base, power));
  if (power < 0) return 1 / Math_pow(base, -power);
  let result = 1;
  for (; power; power = Math.floor(power / 2), base *= base) if (power % 2) result *= base;
  return result;
}

/** The floor of log2(1024) must be 10, though the logarithms are a little off. */
function wholeIfClose(estimate: number): number {
  const whole = Math.floor(estimate + 0.5);
  return Math.abs(estimate / whole - 1) < 1e-14 ? whole : estimate;
}

/** The board's series is good for a third of 45 degrees, and sin 3a follows from sin a. */
function sine(angle: number, quarterTurns: number): number {
  const turns = Math.round((angle * 2) / Math.PI);
  const rest = angle - (turns * Math.PI) / 2;
  let value = Math.sin(Math.abs(rest) / 3);
  value *= 3 - 4 * value * value;
  quarterTurns += turns;
  if (quarterTurns & 1) value = Math.sqrt(1 - value * value);
  else if (rest < 0) value = -value;
  return quarterTurns & 2 ? -value : value;
}

export const Math_sin = (angle: number): number => sine(angle, 0);
export const Math_cos = (angle: number): number => sine(angle, 1);
export const Math_tan = (angle: number): number => sine(angle, 0) / sine(angle, 1);

/** The board's series is poor near 1, so angles there are measured from 45 degrees. */
export function Math_atan(x: number): number {
  if (x < 0) return -Math_atan(-x);
  return x > 0.4 && x < 2.4 ? Math.PI / 4 + Math.atan((x - 1) / (x + 1)) : Math.atan(x);
}

export function Math_atan2(y: number, x: number): number {
  if (x < 0) return Math_atan(y / x) + (y < 0 ? -Math.PI : Math.PI);
  return y === 0 && x === 0 ? 0 : Math_atan(y / Math.abs(x));
}

export const Math_asin = (x: number): number => Math_atan(x / Math.sqrt((1 - x) * (1 + x)));
export const Math_acos = (x: number): number => 2 * Math_atan(Math.sqrt((1 - x) / (1 + x)));

export const Math_trunc = (x: number): number => (x < 0 ? Math.ceil(x) : Math.floor(x));
export const Math_hypot = (...sides: number[]): number => Math_sqrt(sides.reduce((sum, x) => sum + x * x, 0));
export const Math_log2 = (x: number): number => wholeIfClose(Math.log(x) / Math.LN2);
export const Math_log10 = (x: number): number => wholeIfClose(Math.log(x) / Math.LN10);
export const Math_cbrt = (x: number): number => (x < 0 ? -Math_cbrt(-x) : wholeIfClose(Math.pow(x, 1 / 3)));
export const Math_log1p = (x: number): number => Math.log(1 + x);
export const Math_expm1 = (x: number): number => Math.exp(x) - 1;
export const Math_sinh = (x: number): number => (Math.exp(x) - Math.exp(-x)) / 2;
export const Math_cosh = (x: number): number => (Math.exp(x) + Math.exp(-x)) / 2;
export const Math_tanh = (x: number): number => 1 - 2 / (Math.exp(2 * x) + 1);
export const Math_fround = (x: number): number => new Float32Array([x])[0];
export const Math_clz32 = (x: number): number => (x >>> 0 ? 32 - (x >>> 0).toString(2).length : 32);
export const Math_imul = (a: number, b: number): number => ((((a >>> 16) * (b | 0)) << 16) + (a & 65535) * (b | 0)) | 0;
