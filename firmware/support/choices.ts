import { refuse } from "./checks";

/** The index of a value among the words allowed for it. */
export function oneOf(name: string, value: unknown, words: unknown[]): number {
  const index = words.indexOf(value);
  if (index < 0) refuse(name, words.join(" or "), value);
  return index;
}

/** Takes 0 and 1 as well, as `digitalRead` returns them. */
export function flag(name: string, value: unknown): boolean {
  if (value !== !!value && value !== 0 && value !== 1) refuse(name, "true or false", value);
  return !!value;
}
