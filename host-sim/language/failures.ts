// What leaves the simulator when a program fails: always an Error, which knows the places that led to it.
import { types } from "node:util";
import { withoutCode } from "./errors";
import { PRINTED, write } from "./json-writer";
import { UnhandledRejection } from "./promises";
import { isObject } from "./realm";
import { toText } from "./values";
import type { Origins } from "./origins";

const traces = new WeakMap<object, string>();

/** Stack traces, the most telling first, with the columns of the code as it was given. */
export function traceOf(error: unknown): string {
  return isObject(error) ? (traces.get(error) ?? String(error.stack ?? "")) : "";
}

/** What to write instead, where the board's own words do not say. */
const ADVICE: [RegExp, string][] = [
  [/not supported in date constructor/, "To copy a date, write new Date(date.getTime())"],
  [/^Field or method "-\d/, "Check the index first, or use at() or charAt()"],
  [/^Field or method/, "Check that it is an object before you put a name in brackets"],
  [/^clear\w+\(undefined\)/, "That clears every timer; to clear one, check first that its id is set"],
  [/^Cannot save/, "A flashed program is kept as it is, and needs no save()"],
  [/toLocale\w*String is not/, "Put the text together yourself, with padStart and toFixed"],
];

export function withAdvice(message: string): string {
  const advice = ADVICE.find(([words]) => words.test(message))?.[1];
  return advice ? `${message}. ${advice}` : message;
}

/** One line for a thrown value. */
export function describe(thrown: unknown): string {
  if (!isObject(thrown)) return toText(thrown);
  if (thrown.message === undefined && !types.isNativeError(thrown))
    return write(thrown, { ...PRINTED, breaks: "none" });
  const kind = toText(thrown.name ?? thrown.type ?? "Error");
  const message = toText(thrown.message ?? "");
  return kind === "Error" && message ? message : [kind, message].filter(Boolean).join(": ");
}

function asError(thrown: unknown): Error {
  if (thrown instanceof UnhandledRejection)
    return new Error(`unhandled promise rejection: ${describe(thrown.reason)}`, { cause: thrown.reason });
  if (!types.isNativeError(thrown)) {
    const isOwnError = isObject(thrown) && thrown.message !== undefined;
    return new Error(`${isOwnError ? "" : "uncaught "}${describe(thrown)}`, { cause: thrown });
  }
  // Only the engine's own errors are not of Node's realm.
  if (!(thrown instanceof Error)) (thrown as Error).message = withoutCode((thrown as Error).message);
  return thrown;
}

export function failure(thrown: unknown, origins: Origins, restoreColumns: (stack: string) => string): Error {
  const error = asError(thrown);
  traces.set(error, restoreColumns(origins.of(thrown instanceof UnhandledRejection ? thrown.reason : thrown)));
  return error;
}
