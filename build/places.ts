// Traces a place in built code back through the steps that made it.
import { LEAST_UPPER_BOUND, TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { Source } from "./language/source";
import { Lines } from "./lines";
import type { Rewritten } from "./language/rewrite";
import type { Place } from "./lines";

/** Takes a place in a step's output to the one in its input, if it came from there. */
export type Trace = (place: Place) => Place | undefined;

/** The last step's trace comes first. */
export function inTurn(traces: Trace[]): Trace {
  return (place) => traces.reduce<Place | undefined>((found, trace) => found && trace(found), place);
}

export function throughMap(map: string): Trace {
  let parsed: TraceMap | undefined;
  return ({ line, column }) => {
    parsed ??= new TraceMap(map);
    let found = originalPositionFor(parsed, { line, column });
    if (found.line === null) found = originalPositionFor(parsed, { line, column, bias: LEAST_UPPER_BOUND });
    return found.line === null ? undefined : found;
  };
}

export function throughRewrite(input: string, { code, origin }: Rewritten): Trace {
  const [before, after] = [new Lines(input), new Lines(code)];
  return (place) => before.placeOf(origin(after.offsetOf(place)));
}

export function pastPrelude(prelude: string): Trace {
  const lines = prelude.split("\n").length - 1;
  return ({ line, column }) => (line > lines ? { line: line - lines, column } : undefined);
}

/** A variable in what Node or a board says of a value: the `t` of `t.x is not a function`, or of `Function "t" not found`. */
const VARIABLE = /(?<![\w$.])[A-Za-z_$][\w$]*(?=\S* is not (?:a function|a constructor|iterable)|" not found)/g;

/** Undoes the minifier's names in a message. Each stands for many, so the one nearest to `place` is meant. */
export function unminified(message: string, place: Place, short: string, trace: Trace, readable: string): string {
  const lines = new Lines(short);
  const at = lines.offsetOf(place);
  return message.replace(VARIABLE, (name) => {
    const source = new Source(short);
    const [nearest] = source
      .all("Identifier")
      .filter((node) => node.name === name && source.variable(node))
      .sort((a, b) => Math.abs(a.start - at) - Math.abs(b.start - at));
    const origin = nearest && trace(lines.placeOf(nearest.start));
    return (origin && /^[\w$]+/.exec(readable.slice(new Lines(readable).offsetOf(origin)))?.[0]) ?? name;
  });
}

/** The build numbers a name that two scopes share, and makes up others. Neither may reach the user. */
export function asWritten(message: string, bundleMap: string): string {
  const plain = message.replace(/Cannot read properties of (\w+) \(reading '\$\$\w+'\)/, "$1 cannot be looped over");
  return plain.replace(
    /[\w$]+(?= is not (a function|a constructor|iterable|defined)|" not found|" is not defined)/,
    (name) => {
      const { sourcesContent } = JSON.parse(bundleMap) as { sourcesContent: string[] };
      const written = new Set(sourcesContent.join(" ").match(/[\w$]+/g));
      const bare = name.replace(/^_\$?|\$$/g, "");
      const shorter = [...(/\d*$/.exec(bare)![0] + " ")].map((_, count) => bare.slice(0, bare.length - count));
      return name === "value" ? name : ([name, ...shorter].find((one) => written.has(one)) ?? "this value");
    },
  );
}
