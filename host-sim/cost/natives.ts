// The time that built-ins take, which depends on the values that they are given and give.
import { types } from "node:util";
import { flagsOf, searcher } from "../language/searching";
import { TIME } from "./prices";
import type { Price } from "./prices";

function byName(groups: Partial<Record<Price, string>>): Map<string, Price> {
  return new Map(
    Object.entries(groups).flatMap(([price, names]) => names.split(" ").map((name) => [name, price as Price])),
  );
}

/** What a call costs whatever it is given. Pins and buses charge for themselves. */
const FIXED = byName({
  calendar: "getDate getDay getFullYear getHours getMinutes getMonth getSeconds getMilliseconds toISOString",
  series: "sin cos exp log pow sqrt",
  longSeries: "tan asin acos atan atan2",
  fractionAsText: "toFixed parseFloat parseInt Number",
  timer: "setTimeout setInterval clearTimeout clearInterval changeInterval setWatch clearWatch emit on bind",
  promise: "Promise then catch resolve reject",
  collection: "memory",
  file: "open readJSON writeJSON getFree erase require",
});

/** What a method of a string costs for each character. Any other only passes along its blocks. */
const OF_STRINGS = byName({
  characterSearched: "indexOf lastIndexOf includes replace replaceAll",
});

/** The same for each element of an array. */
const OF_ARRAYS = byName({
  entryPassed: "shift unshift splice",
  elementCompared: "indexOf includes",
  elementCopied: "slice join fill",
  elementCalledBack: "forEach map filter reduce reverse sort",
});

/** The same for each part of the last argument. */
const OF_ARGUMENTS = byName({
  characterOfJson: "parse",
  characterConverted: "CRC32 toUint8Array decodeUTF8 print log btoa atob encodeURIComponent",
  elementCopied: "sum set Uint8Array Uint16Array Int16Array Uint32Array Int32Array Float32Array Float64Array",
  elementCalledBack: "apply",
});

/** The same for each character of a result, where it is not just copied. */
const OF_RESULTS = byName({
  characterOfJson: "stringify toJS",
  characterSearched: "padEnd padStart repeat",
});

const lengthOf = (value: unknown): number =>
  typeof value === "string" || Array.isArray(value) || types.isTypedArray(value) ? value.length : 0;

const priced = (price: Price | undefined, count = 1): number => (price ? TIME[price] * count : 0);

/** The time to turn a value into text, and copy that. */
export function timeAsText(value: unknown): number {
  if (typeof value === "string") return TIME.characterCopied * value.length;
  if (typeof value !== "number") return 0;
  return Number.isInteger(value) ? TIME.integerAsText : TIME.fractionAsText;
}

/** What the built-in method `name` spends on the value that it is called on. */
export function timeOnOwner(owner: unknown, name: string): number {
  // It looks for each place from the start of the string.
  if (typeof owner === "string" && name === "split")
    return owner.length * (TIME.characterSearched + (TIME.characterPassed * owner.length) / 2);
  if (typeof owner === "string") return priced(OF_STRINGS.get(name) ?? "characterPassed", owner.length);
  const length = lengthOf(owner);
  const time = length && priced(OF_ARRAYS.get(name), name === "sort" ? length * Math.log2(length) : length);
  return length && name === "join"
    ? (owner as unknown[]).reduce((sum: number, each) => sum + timeAsText(each), time)
    : time;
}

/** The methods that may run a pattern, which is their owner or their first argument. */
export const SEARCHES = new Set("test exec match replace replaceAll split".split(" "));

/** A board tries the whole pattern at each place, until it has all the matches that it needs. */
export function timeOfSearch(name: string, owner: unknown, first: unknown): number {
  const [pattern, text] = typeof owner === "string" ? [first, owner] : [owner, first];
  if (typeof text !== "string" || !types.isRegExp(pattern)) return 0;
  const findsAll = text === owner && (name === "split" || flagsOf(pattern).includes("g"));
  const search = searcher(pattern, text === owner ? 0 : pattern.lastIndex);
  let [passed, matches] = [text.length - search.lastIndex, 0];
  for (let found; (findsAll || !matches) && (found = search.exec(text)); matches++) {
    if (!findsAll) passed -= text.length - search.lastIndex;
    if (!found[0]) search.lastIndex++;
  }
  const tried = pattern.source.startsWith("^") ? 1 : Math.max(passed, 0);
  return TIME.patternPassed * tried * pattern.source.length + TIME.match * matches;
}

function timeOfResult(name: string, result: unknown): number {
  if (typeof result === "string") return priced(OF_RESULTS.get(name) ?? "characterCopied", result.length);
  if (!Array.isArray(result))
    return ArrayBuffer.isView(result) && name.endsWith("Array") ? TIME.byteMade * result.byteLength : 0;
  const { length } = result;
  // A board checks each key against all that it has listed.
  if (name === "keys" || name === "values" || name === "entries")
    return (TIME.elementCompared * length * (length + 3)) / 2;
  if (name === "split") return TIME.partMade * length;
  return name === "Array" || name === "fill" ? 0 : TIME.elementMade * length;
}

/** What a call of the built-in `name` takes, beside its work on its owner. */
export function timeOfCall(name: string, lastArgument: unknown, result: unknown): number {
  const reading = name === "String" ? timeAsText(lastArgument) : priced(OF_ARGUMENTS.get(name), lengthOf(lastArgument));
  if (name === "assign") return TIME.timer + (TIME.keyPassed * Object.keys(Object(result)).length ** 2) / 2;
  return TIME.nativeCall + priced(FIXED.get(name)) + reading + timeOfResult(name, result);
}
