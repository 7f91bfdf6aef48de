import { refuse } from "../support/checks";
import type { Key } from "../api/input";

/** The names in an object that has something for each key. */
export function keysIn(name: string, byKey: unknown, allowed: string): Key[] {
  const names = typeof byKey == "object" && byKey ? Object.keys(byKey) : [];
  if (!names.length) refuse(name, "an object with an entry for each key", byKey);
  names.forEach((key) => {
    if (!allowed.split(", ").includes(key)) refuse("a key", "one of " + allowed, key);
  });
  return names as Key[];
}

export const KEY_NAMES = "up, down, left, right, select, back";
