// Says what to add to `include` when a program needs something that the link step left out.
import { MAIN, exportsOf, isOurModule, library, optionalNames } from "../build/driver/library";
import { select } from "../build/driver/select";
import { hasLetter } from "../build/driver/tables";
import { fromBytes } from "./program-runner";
import type { Simulation } from "./simulation";
import type { Needs } from "../build/driver/select";
import type { Image } from "../build/image";

interface Emitter {
  on(event: string, listener: (letter: string | number) => void): void;
}

/** Such a letter shows as "?". The driver emits an event for it, to which nothing listens on a board. */
export function noteMissingLetters({ board, missingLetters }: Simulation, { needs }: Image): void {
  if (needs.letters === undefined) return;
  function note(letter: string | number): void {
    const text = typeof letter === "number" ? String.fromCodePoint(letter) : fromBytes(letter);
    for (const character of text) if (hasLetter(character, needs.parts)) missingLetters.add(character);
  }
  board.onModuleLoaded.push((name) => name === MAIN && (board.globals.E as Emitter).on("noLetter", note));
}

/** What to tell the user of them, if there are any. */
export function lettersAdvice({ missingLetters }: Simulation): string | undefined {
  const letters = JSON.stringify([...missingLetters].join(""));
  if (missingLetters.size === 0) return undefined;
  return `the lean image lacks ${letters}, and shows "?" instead; add ${letters} or "font" to include in the config`;
}

const adviceOn = (name: string): string => `"${name}" was left out of the image; add it to include in the config`;

/** What to tell the user of an error's message, if it can come from a method, a function or a module that was left out. */
export function leftOutAdvice(message: string, needs: Needs): string | undefined {
  const module = /Module "?([\w-]+)"? not found/.exec(message)?.[1];
  if (module) return isOurModule(module) ? adviceOn(module) : undefined;
  // A board words it the second way.
  const called = /(this value|[\w$]+)(?: is not a function|" not found!)/.exec(message)?.[1];
  if (!called) return undefined;
  const { wanted } = select(needs);
  const methods = [...new Set(optionalNames("method"))].filter((name) => !wanted.method.has(name));
  const functions = Object.keys(library().modules).flatMap((each) =>
    needs.exports[each] ? exportsOf(each).filter((name) => !needs.exports[each].includes(name)) : [],
  );
  if ([...methods, ...functions].includes(called)) return adviceOn(called);
  // The name was worked out as the program ran.
  if (called !== "this value" || methods.length === 0) return undefined;
  return `the lean image lacks these methods: ${methods.join(", ")}; add any that you need to include in the config`;
}
