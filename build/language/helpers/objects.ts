// For the syntax of objects, arrays, templates and modules.
type Members = Record<string, unknown>;

/** Espruino's `Object.assign` throws at `...(ready && { a })`. */
export function spreadInto(target: object, ...sources: unknown[]): object {
  sources.forEach((source) => {
    if (source && typeof source === "object")
      Object.keys(source).forEach((key) => ((target as Members)[key] = (source as Members)[key]));
  });
  return target;
}

export function without(source: Members, keys: unknown[]): Members {
  const rest: Members = {};
  Object.keys(source).forEach((key) => {
    if (!keys.some((taken) => "" + taken === key)) rest[key] = source[key];
  });
  return rest;
}

/** Keys that are whole numbers come first, in order. Espruino lists all in the order in which they were made. */
export function Object_keys(source: object): string[] {
  const keys: string[] = [];
  let numbered = 0;
  Object.keys(source).forEach((key) => {
    let at = keys.length;
    if (/^\d+$/.test(key) && "" + +key === key) for (at = numbered++; at && +keys[at - 1] > +key;) at--;
    keys.splice(at, 0, key);
  });
  return keys;
}

export const Object_values = (source: Members): unknown[] => Object_keys(source).map((key) => source[key]);
export const Object_entries = (source: Members): unknown[] => Object_keys(source).map((key) => [key, source[key]]);

/** What a `for...in` goes through. Espruino's would list the methods of a class too. */
export function loopKeys(source: Members): Members {
  const keys: Members = {};
  if (!source) return keys;
  Object_keys(source).forEach((key) => (keys[key] = 1));
  if ((source.constructor || Object) === Object) for (const key in source) keys[key] = 1;
  return keys;
}

/** Espruino throws if brackets ask a string, a number or a typed array for what it lacks. */
export function member(owner: Members, key: string): unknown {
  try {
    return owner[key];
  } catch (error) {
    if (owner === undefined || owner === null || (typeof owner === "object" && !owner.buffer)) throw error;
  }
}

/** Every object inherits a method called `on`. */
export const ownOn = (value: unknown): unknown => (value === ({} as Members).on ? undefined : value);

export const hasKey = (key: string, owner: Members): boolean =>
  key in owner && (key !== "on" || owner.on !== ({} as Members).on);

export function keysNow(source: Members): Members {
  const keys: Members = {};
  for (const key in source) keys[key] = 1;
  return keys;
}

export const isStillIn = (source: Members, key: string): boolean => typeof source !== "object" || key in source;

export function withMember(owner: Members, key: string, value: unknown): Members {
  owner[key] = value;
  return owner;
}

export function withHoles(list: unknown[], holes: number[]): unknown[] {
  const sparse = new Array(list.length);
  list.forEach((item, at) => holes.indexOf(at) < 0 && (sparse[at] = item));
  return sparse;
}

/** Stands for an object whose `length` is being set, which Espruino does not allow of an array. */
export function resizable(list: unknown): unknown {
  if (!Array.isArray(list)) return list;
  return {
    get length() {
      return list.length;
    },
    set length(length) {
      if (length <= list.length) list.splice(length, list.length - length);
      else {
        list[length - 1] = undefined;
        delete list[length - 1];
      }
    },
  };
}

export function templateStrings(strings: string[], raw?: string[]): string[] {
  // A key of an array would be one of its items to Espruino's `join` and `map`, unless it is hidden.
  Object.defineProperty(strings, "\xffraw", { value: raw || strings });
  return strings;
}

export function rawStrings(strings: Members): unknown {
  return Array.isArray(strings) ? (strings as Members)["\xffraw"] : strings.raw;
}

/** Calls a method that Espruino's arrays, strings, numbers, dates or promises lack, unless the target has its own. */
export function callOr(target: Members, name: string, standIn: () => unknown, values: unknown[]): unknown {
  // Espruino throws if brackets ask a string, a number or a typed array for what it lacks.
  const isObject = typeof target === "object" || typeof target === "function";
  const hasOwn = target === undefined || target === null || (isObject && name in target);
  if (hasOwn) return (target[name] as () => unknown).apply(target, values as []);
  values.unshift(target);
  return standIn.apply(target, values as []);
}

export function typeTag(value: unknown): string {
  const kinds: Record<string, unknown> = { Date, RegExp, Error, Promise, Uint8Array };
  let tag: string = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (tag === "object") for (const name in kinds) if (value instanceof (kinds[name] as typeof Date)) tag = name;
  return "[object " + tag[0].toUpperCase() + tag.slice(1) + "]";
}

type Loader = (exports: unknown, module: object) => void;

/** A bundled file that sets `exports`. It runs when it is first required. */
export function commonModule(files: Record<string, Loader>): () => unknown {
  let module: Members | undefined;
  return () => {
    if (!module) {
      module = { exports: {} };
      files[Object.keys(files)[0]].call(module.exports, module.exports, module);
    }
    return module.exports;
  };
}

/** A bundled file with `export` statements that is loaded by `require` or `import()`. */
export function lazyModule(files: Record<string, () => unknown>): () => unknown {
  let result: unknown[] | undefined;
  return () => {
    if (!result) (result = [] as unknown[]).push(files[Object.keys(files)[0]]());
    return result[0];
  };
}

export function exportAll(target: object, getters: Record<string, () => unknown>): void {
  for (const key in getters) Object.defineProperty(target, key, { get: getters[key], enumerable: true });
}

export function exportFrom(target: Members, source: Members): Members {
  for (const key in source) if (key !== "default") target[key] = source[key];
  return target;
}

export function imported(exports: Members): Members {
  if (exports && exports.__esModule) return exports;
  return exportFrom({ default: exports }, typeof exports === "object" || typeof exports === "function" ? exports : {});
}
