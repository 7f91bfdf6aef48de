// The files of this folder run on the board. A program gets the functions that it needs, and no others.
// They keep to syntax that needs no helper itself: no spreading, array patterns, for...of or subclasses.

export interface Step {
  done?: boolean;
  value?: unknown;
}

export interface Stepper {
  next(value?: unknown): Step;
  return?(value?: unknown): Step;
  throw?(error?: unknown): Step;
}

/** A list, or something with the method that the build writes for `Symbol.iterator`. */
export type Items = ArrayLike<unknown> & { $$iterator?(): Stepper };

export function iterable<T extends object>(stepper: T): T {
  (stepper as Record<string, unknown>).$$iterator = () => stepper;
  return stepper;
}

export function iterate(items: Items): Stepper {
  if (items.$$iterator) {
    // What an array's `values` gives is an array again.
    items = items.$$iterator() as Stepper & Items;
    if (!Array.isArray(items)) return items as Stepper & Items;
  }
  let at = 0;
  return { next: () => (at < items.length ? { value: items[at++], done: false } : { done: true }) };
}

export const iteratorOf = (items: Items): Stepper => (items.$$iterator ? iterate(items) : iterable(iterate(items)));

/** For a program that has no iterator of its own. */
export function copyList(items: ArrayLike<unknown>): unknown[] {
  const list = [];
  for (let at = 0; at < items.length; at++) list.push(items[at]);
  return list;
}

/** For a loop that cannot change its list. `forEach` would pass over holes. */
export function each(items: ArrayLike<unknown>, visit: (item: unknown) => void): void {
  if (Array.isArray(items) && !items.includes(undefined)) items.forEach(visit);
  else for (let at = 0; at < items.length; at++) visit(items[at]);
}

/** The items as an array. With `most`, an iterator is asked for no more than that, and then closed. */
export function toList(items: Items, most?: number): unknown[] {
  if (!items.$$iterator) return copyList(items);
  const stepper = iterate(items);
  const list = [];
  while (list.length !== most) {
    const step = stepper.next();
    if (step.done) return list;
    list.push(step.value);
  }
  if (stepper.return) stepper.return();
  return list;
}

/** Where a `for...of` loop has got to. */
export class Cursor {
  value: unknown;
  private stepper: Stepper;
  private isOpen = false;

  constructor(items: Items) {
    this.stepper = iterate(items);
  }

  advance(): boolean {
    this.isOpen = false;
    const step = this.stepper.next();
    this.value = step.value;
    return (this.isOpen = !step.done);
  }

  close(): void {
    if (this.isOpen && this.stepper.return) this.stepper.return();
  }
}
