import type { MenuItem } from "../../api/menu";

type Item = MenuItem<number>;

/** Rounds to a millionth of the item's step, so that 0.1 and 0.2 make 0.3. Espruino's own 0.3 needs that too. */
export function tidy(item: Item, value: number): number {
  let scale = 1;
  if (!(value % 1)) return value;
  while (Math.abs(item.step || 1) * scale < 1e6) scale *= 10;
  return Math.floor(value * scale + 0.5) / scale;
}

/** A number within the item's limits. */
export function limited(item: Item, value: number): number {
  const min = tidy(item, item.min ?? -Infinity);
  const max = tidy(item, item.max ?? Infinity);
  const wraps = item.wrap && isFinite(max - min);
  value = tidy(item, value);
  return value < min ? (wraps ? max : min) : value > max ? (wraps ? min : max) : value;
}
