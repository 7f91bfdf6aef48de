import * as swc from "@swc/core";

/** Its calls of helpers are left as `require`s, for compiler-helpers.ts to point at ours. */
export function toEs5(code: string): swc.Output {
  return swc.transformSync(code, {
    swcrc: false,
    isModule: false,
    sourceMaps: true,
    // These two would bring in helpers that exist only for Symbol.
    env: { targets: { ie: "9" }, exclude: ["transform-typeof-symbol", "transform-instanceof"] },
    jsc: { loose: true, externalHelpers: true },
  });
}
