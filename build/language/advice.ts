// What to write in place of something that a board does not have.
const INSTEAD: [RegExp, string][] = [
  [/^Weak(Map|Set|Ref)$/, "use a Map or a Set, and delete what you are done with"],
  [/^Symbol$/, "use a string as the key"],
  [/^Proxy$/, "use getters and setters"],
  [/^Reflect$/, "use the operators, or the functions of Object"],
  [/^Big(Int|Uint)/, "use a number, which is exact up to 2 ** 53"],
  [/^Intl$/, "use toFixed and padStart"],
  [/^Buffer$/, "use a Uint8Array"],
  [/^Text(En|De)coder$/, "strings are bytes already: use E.toUint8Array and E.toString"],
  [/^fetch$/, 'use require("http")'],
  [/^performance$/, "use getTime(), which counts seconds"],
  [/^(set|clear)Immediate$/, "use setTimeout with a delay of 0"],
  [/^URL/, "use url.parse"],
  [/^((en|de)codeURI|(un)?escape)$/, "use encodeURIComponent and decodeURIComponent"],
  [/Error$/, "use Error, or a class of your own that extends it"],
  [/^(window|self)$/, "use global"],
  [/^Event/, "every object has on and emit"],
];

/** The end of a message about a global, from its semicolon on. */
export function adviceFor(name: string): string {
  return `; ${INSTEAD.find(([names]) => names.test(name))?.[1] ?? "it belongs to Node or to browsers"}`;
}
