// The Storage that a program needs for files of its own.
import { parse } from "acorn";
import { simple } from "acorn-walk";
import type { Program } from "../build/program";

/** Enough for a few settings twice over, since the old ones stay until the new are whole. */
const LEAST_BYTES = 256;
export const AMPLE_BYTES = 2048;

function propertyNames(code: string): Set<string> {
  const names = new Set<string>();
  simple(parse(code, { ecmaVersion: "latest" }), {
    Property: ({ key }) =>
      names.add(key.type === "Identifier" ? key.name : String(key.type === "Literal" && key.value)),
    MemberExpression: ({ property }) => property.type === "Identifier" && names.add(property.name),
  });
  return names;
}

/** The bytes that must stay free: none, unless it has a menu with a `store`, or writes to Storage itself. */
export function reserveFor({ code, requires }: Program): number {
  const names = propertyNames(code);
  const hasStore = requires.includes("CharLCD-menu") && names.has("store");
  const writes = requires.includes("Storage") && ["write", "writeJSON", "open"].some((name) => names.has(name));
  return hasStore || writes ? LEAST_BYTES : 0;
}

export function warnIfCramped(program: Program, free: number): void {
  if (free < AMPLE_BYTES && reserveFor(program))
    console.error(`warning: ${program.name} stores things, and only ${free} bytes of Storage are left for them`);
}
