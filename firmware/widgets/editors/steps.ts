/** Up to here a spin or a hold is exact, and so is any in a range that is no longer than `SHORT_RANGE` steps. */
const EXACT_STREAK = 20;
const SHORT_RANGE = 200;
const GROWTH = 1.3;
/** At full speed, so many keys cross a range. */
const KEYS_ACROSS = 40;
const ENDLESS_STRIDE = 100;

/** How many steps a key makes, of a range that has `count`. */
export function strideOf(streak: number, count: number): number {
  if (streak <= EXACT_STREAK || count <= SHORT_RANGE) return 1;
  const longest = isFinite(count) ? count / KEYS_ACROSS : ENDLESS_STRIDE;
  return Math.round(Math.min(Math.pow(GROWTH, streak - EXACT_STREAK), longest));
}

/** An index brought into a list of `count`. After the last comes the first, unless `wrap` is false. */
export function stepWithin(index: number, count: number, wrap?: boolean): number {
  return wrap === false ? E.clip(index, 0, count - 1) | 0 : ((index % count) + count) % count;
}
