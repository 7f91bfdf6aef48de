// The checks that a config is put together from. Each throws an error that names the key.
import { inspect } from "node:util";
import { InputError, nearest } from "./errors";

export type Check = (key: string, value: unknown) => void;

export function fail(key: string, allowed: string, value: unknown, hint = ""): never {
  throw new InputError(
    `${key} must be ${allowed}, not ${inspect(value, { depth: 1, breakLength: Infinity, compact: true }).slice(0, 60)}${hint && `; ${hint}`}`,
  );
}

export function satisfying(allowed: string, test: (value: unknown) => boolean): Check {
  return (key, value) => void (test(value) || fail(key, allowed, value));
}

export function numberIn(min: number, max: number, whole?: "whole"): Check {
  return satisfying(
    `a ${whole ? "whole " : ""}number from ${min} to ${max}`,
    (value) => typeof value === "number" && value >= min && value <= max && (!whole || Number.isInteger(value)),
  );
}

export function oneOf(...words: string[]): Check {
  return (key, value) =>
    void (
      words.includes(value as string) ||
      fail(key, `one of ${words.join(", ")}`, value, typeof value === "string" ? nearest(value, words) : "")
    );
}

export function listOf(lengths: number[], what: string, item: Check): Check {
  return (key, value) => {
    if (!Array.isArray(value) || !lengths.includes(value.length))
      fail(key, `a list of ${lengths.join(" or ")} ${what}`, value);
    [...value].forEach((each, index) => item(`${key}[${index}]`, each));
  };
}

export function objectOf(checks: Record<string, Check>, required: string[] = []): Check {
  return (key, value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value))
      fail(key || "the config", "an object", value);
    const prefix = key && `${key}.`;
    for (const name of new Set([...Object.keys(value), ...required])) {
      if (!Object.hasOwn(checks, name))
        throw new InputError(`unknown key "${prefix}${name}"; ${nearest(name, Object.keys(checks))}`);
      const member = (value as Record<string, unknown>)[name];
      if (member !== undefined || required.includes(name)) checks[name](prefix + name, member);
    }
  };
}

export const text = satisfying("a string", (value) => typeof value === "string" && value !== "");
export const flag = satisfying("true or false", (value) => typeof value === "boolean");
export const pin = satisfying(
  'a pin name such as "A6" or "D19"',
  (value) => typeof value === "string" && /^(NodeMCU\.)?[A-H]\d{1,2}$/.test(value),
);
