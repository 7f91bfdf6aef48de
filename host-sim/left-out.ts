// A letter that a lean image lacks shows as "?". The driver emits an event for it, to which nothing listens on a board.
import { MAIN } from "../build/driver/library";
import { hasLetter } from "../build/driver/tables";
import { fromBytes } from "./program-runner";
import type { Simulation } from "./simulation";
import type { Image } from "../build/image";

interface Emitter {
  on(event: string, listener: (letter: string | number) => void): void;
}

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
