// Espruino sorts by quicksort, so items that compare as equal do not keep their order.
import { Stop } from "./stop";
import { toFloat, toText } from "./values";

type Compare = (a: unknown, b: unknown) => number;
type List = { [index: number]: unknown; length: number };

/** Up to this length, the first item is the pivot. */
const SHORT = 10;
/** About how deep a Pico's stack lets the sort go. */
const DEEPEST = 130;

function swap(list: List, a: number, b: number): void {
  [list[a], list[b]] = [list[b], list[a]];
}

/** Brings what Espruino takes for the median of the first, middle and last items to the front. */
function choosePivot(list: List, start: number, count: number, compare: Compare): void {
  const [middle, last] = [start + (count >> 1), start + count - 1];
  const firstToMiddle = compare(list[start], list[middle]);
  const middleToLast = compare(list[middle], list[last]);
  const firstToLast = compare(list[start], list[last]);
  if ((firstToMiddle <= 0 && middleToLast <= 0) || (firstToLast <= 0 && middleToLast >= 0)) swap(list, start, middle);
  else if ((firstToMiddle >= 0 && firstToLast <= 0) || (middleToLast >= 0 && firstToLast >= 0)) swap(list, start, last);
}

/** Returns whether the stack has held. */
function sortStretch(list: List, start: number, count: number, compare: Compare, depth = 0): boolean {
  if (count < 2) return true;
  if (depth > DEEPEST) return false;
  if (count > SHORT) choosePivot(list, start, count, compare);
  const pivot = list[start];
  let [at, anyLower] = [start, false];
  for (let index = start + 1; index < start + count; index++) {
    const item = list[index];
    const order = compare(item, pivot);
    if (order > 0) continue;
    anyLower ||= order < 0;
    list[at++] = item;
    list[index] = list[at];
    list[at] = pivot;
  }
  return (
    sortStretch(list, at + 1, start + count - at - 1, compare, depth + 1) &&
    (!anyLower || sortStretch(list, start, at - start, compare, depth + 1))
  );
}

export function byText(a: unknown, b: unknown): number {
  return toText(a) < toText(b) ? -1 : Number(toText(a) > toText(b));
}

/** An answer that is no number counts as "greater", and `true` as 1. */
export function sort<T extends List>(list: T, compare: (a: never, b: never) => unknown): T {
  const hasHeld = sortStretch(list, 0, list.length, (a, b) => {
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    const order = toFloat(compare(a as never, b as never));
    return Number.isNaN(order) ? 1 : order;
  });
  if (!hasHeld)
    throw new Stop(
      "this sort would overflow a board's stack, as its items are nearly in order already; sort fewer at a time",
    );
  return list;
}
