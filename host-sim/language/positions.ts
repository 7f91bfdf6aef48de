// A board cuts a position or a count to 32 bits, so that Infinity is 0 and 2 ** 53 - 1 is -1.
import { install } from "./realm";
import { toInt } from "./values";
import type { Callable } from "./realm";

const READERS: Record<string, (value: unknown) => unknown> = {
  "-": (value) => value,
  i: toInt,
  // Unless it is undefined.
  u: (value) => (value === undefined ? value : toInt(value)),
  // Anything but a number counts as left out.
  n: (value) => (typeof value === "number" || typeof value === "boolean" ? toInt(value) : undefined),
};

/** Each method has a letter of READERS for each of its first arguments. */
export function takingPositions(owner: object, methods: Record<string, string>): void {
  for (const [name, letters] of Object.entries(methods)) {
    const method = Reflect.get(owner, name) as Callable;
    const readers = [...letters].map((letter) => READERS[letter]);
    install(owner, {
      [name](this: unknown, ...values: unknown[]) {
        for (let at = 0; at < readers.length; at++) values[at] = readers[at](values[at]);
        return method.apply(this, values);
      },
    });
  }
}
