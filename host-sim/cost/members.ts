// The time to find a member. A board tries the object, then its prototypes, and last its own tables of built-ins.
import { holdings } from "./blocks";
import { TIME } from "./prices";
import type { Price } from "./prices";

/** Such as `E` and `console`. */
export const builtInObjects = new WeakSet<object>();

/** Which search finds `name` after a dot. What is missing is looked for everywhere. */
export function searchFor(owner: unknown, name: string): Price | "getter" {
  if (typeof owner !== "object" && typeof owner !== "function") return "builtInOfText";
  if (Array.isArray(owner) || ArrayBuffer.isView(owner)) return "builtInOfList";
  for (let holder = owner; holder; holder = Object.getPrototypeOf(holder) as object) {
    const found = Object.getOwnPropertyDescriptor(holder, name);
    if (!found) continue;
    if (found.get) return "getter";
    if (holder === owner) return found.enumerable && !builtInObjects.has(owner) ? "member" : "builtInOfClass";
    return typeof found.value === "function" && !holdings.has(found.value) ? "builtInOfObject" : "inherited";
  }
  return "builtInOfObject";
}

/** The time to find `key` in brackets. An array is a list, which a board goes through from its start. */
export function timeOfIndex(owner: unknown, key: unknown): number {
  if (typeof owner === "string") return TIME.typedIndex + TIME.characterPassed * owner.length;
  if (typeof owner !== "object" || owner === null) return TIME.index;
  if (ArrayBuffer.isView(owner)) return TIME.typedIndex;
  const isFound = Object.hasOwn(owner, key as string);
  const time = TIME.index + (isFound ? 0 : TIME.builtInOfObject);
  if (Array.isArray(owner) && typeof key === "number" && 0 in owner)
    return time + TIME.entryPassed * Math.min(Math.max(key, 0), owner.length);
  const passed = Object.keys(owner).length / (isFound ? 2 : 1);
  return time + (typeof key === "number" ? TIME.entryPassed : TIME.keyPassed) * passed;
}
