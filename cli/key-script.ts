// `charlcd sim --keys`: a list of keys, and when each is pressed.
import { InputError } from "../config/errors";
import type { Simulation } from "../host-sim/simulation";

/** In milliseconds. */
const FIRST = 1000;
const PERIOD = 200;
const LEAST_REST = 100;
const AFTER_LAST = 1000;

/** Checks a list of keys or pins. Returns the function that sets them going, which says how long the run should last. */
export function readKeys({ hand, after }: Simulation, list: string): () => number {
  // A word such as 1234# is typed on the keypad, unless it is a key or a pin.
  const isTyped = (word: string): boolean =>
    !hand.contactOf(word) && [...word].every((key) => hand.keypadKeys.includes(key));
  const names = list.split(/[\s,]+/).flatMap((word) => (isTyped(word) ? [...word] : word));
  if (!names.length) throw new InputError('--keys: give at least one key, such as "down select"');
  const lengths = names.map((name) => {
    try {
      return hand.lengthOf(name);
    } catch (error) {
      throw new InputError(`--keys: ${(error as Error).message}`);
    }
  });
  return () => {
    let [time, last] = [FIRST, FIRST];
    for (const [index, name] of names.entries()) {
      after((last = time), () => hand.press(name));
      // A long press delays the keys after it.
      time += Math.max(PERIOD, lengths[index] + LEAST_REST);
    }
    return last + AFTER_LAST;
  };
}
