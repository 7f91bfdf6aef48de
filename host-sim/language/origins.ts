// Where each thrown value came from. A string has no stack, and a rejection is reported long after it was made.
import { types } from "node:util";

/** Enough to reach the program's own line from deep inside a module. */
export const STACK_FRAMES = 60;
const MOST_NOTES = 8;

/** Runs `make` while errors get long stacks. */
export function withLongStacks<T>(make: () => T): T {
  const usual = Error.stackTraceLimit;
  Error.stackTraceLimit = STACK_FRAMES;
  try {
    return make();
  } finally {
    Error.stackTraceLimit = usual;
  }
}

/** An error that is never thrown. Its stack is put into words only if it is read. */
export const here = (): Error => withLongStacks(() => new Error());

export class Origins {
  private readonly places = new Map<unknown, Error[]>();

  /** `value` is thrown or rejected, perhaps not for the first time. */
  note<T>(value: T, ...fallbacks: Error[]): T {
    const known = this.places.get(value) ?? [];
    if (known.length < MOST_NOTES) this.places.set(value, [...known, here(), ...fallbacks]);
    return value;
  }

  /** `value` was made just now, so an equal one that was thrown before is another matter. */
  noteFirst<T>(value: T): T {
    this.places.delete(value);
    return this.note(value);
  }

  /** Stack traces, the most telling first. */
  of(value: unknown): string {
    const thrownAt = (this.places.get(value) ?? []).map(({ stack }) => stack);
    // The stack of a program's own class of error starts in its constructor, which tells less than the `throw`.
    return (types.isNativeError(value) ? [value.stack, ...thrownAt] : thrownAt).join("\n");
  }

  clear(): void {
    this.places.clear();
  }
}
