// `bind` as on a board, where it makes a copy of the function with `this` and some parameters filled in.
import { functionParts } from "./instrumented";
import { Stop } from "./stop";
import type { Callable, Realm } from "./realm";

interface Binding {
  target: Callable;
  self: unknown;
  fixed: unknown[];
  /** A parameter that is bound to undefined is still free, except in a built-in function. */
  hasGaps: boolean;
}

const bindings = new WeakMap<Callable, Binding>();

const isBuiltIn = (callable: Callable): boolean => functionParts(callable).body === undefined;

function filled(fixed: unknown[], given: unknown[]): unknown[] {
  const rest = [...given];
  return [...fixed.map((value) => (value === undefined ? rest.shift() : value)), ...rest];
}

/** A second binding adds to the arguments of the first, but takes the place of its `this`. */
export function bind(realm: Realm, callable: Callable, self: unknown, values: unknown[]): Callable {
  const earlier = bindings.get(callable);
  const target = earlier?.target ?? callable;
  if (earlier?.self && !self && isBuiltIn(target))
    throw new Stop("on the board a second bind takes the place of the first one's `this`; give the same object again");
  const fixed = earlier?.hasGaps ? filled(earlier.fixed, values) : [...(earlier?.fixed ?? []), ...values];
  const hasGaps = fixed.includes(undefined) && !isBuiltIn(target);
  const bound = hasGaps
    ? (...given: unknown[]): unknown => Reflect.apply(target, self, filled(fixed, given))
    : (Function.prototype.bind.call(target, self, ...fixed) as Callable);
  bindings.set(bound, { target, self, fixed, hasGaps });
  return Object.setPrototypeOf(bound, realm.Function.prototype) as Callable;
}
