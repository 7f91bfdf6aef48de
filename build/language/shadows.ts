// A program's top-level names are the board's globals, so one such as `E` or `getTime` would replace the built-in
// that the helpers and the display's modules count on. Those get another name.
import type { Rule } from "./rewrite";
import type { Source } from "./source";

const COUNTED_ON = new Set(
  `Array ArrayBuffer Boolean Date Error Function JSON Math Number Object Promise RegExp String TypeError SyntaxError
  ReferenceError Int8Array Int16Array Int32Array Uint8Array Uint16Array Uint24Array Uint32Array isFinite isNaN parseFloat
  parseInt atob btoa E I2C Modules Pin SPI analogWrite clearInterval clearTimeout digitalPulse digitalRead digitalWrite
  getTime pinMode setInterval setTimeout shiftOut`.split(/\s+/),
);

/** Undefined if the program hides none. */
export function shadows(source: Source): Rule | undefined {
  const hiding = source.scopes
    .filter(({ variableScope, type }) => variableScope === source.scopes[1] && type !== "catch")
    .flatMap(({ variables }) => variables)
    .filter(({ name }) => COUNTED_ON.has(name));
  if (hiding.length === 0) return undefined;
  const mentions = new Set<object>(
    hiding.flatMap(({ identifiers, references }) => [...identifiers, ...references.map((use) => use.identifier)]),
  );
  return {
    Identifier: (node) => (mentions.has(node) ? `${node.name}$` : undefined),
    Property: ({ shorthand, key, value }) => (shorthand ? [`${source.text(key)}: `, value] : undefined),
  };
}
