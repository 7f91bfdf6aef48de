// Espruino's promises. They share one queue with `emit`, even `resolve` only takes effect from that queue, and a
// rejection is reported at once if the promise has no handler yet.
import { here } from "./origins";
import { arrayIn, install, isObject } from "./realm";
import { Stop } from "./stop";
import { elementsOf, toText } from "./values";
import type { Errors } from "./errors";
import type { Callable, Realm } from "./realm";
import type { Tasks } from "./tasks";

/** A promise shows its `state` by these numbers. */
const [PENDING, REJECTED, FULFILLED] = [0, 1, 2];

type Settle = (value: unknown) => void;
type Executor = (resolve: Settle, reject: Settle) => void;
interface Resolvers {
  resolve: Settle;
  reject: Settle;
}
interface Reaction {
  onValue: unknown;
  onError: unknown;
  next: Resolvers;
}
interface Promised {
  state: number;
}

/** Thrown where a promise is rejected and has no handler. */
export class UnhandledRejection extends Error {
  constructor(readonly reason: unknown) {
    super(`Unhandled promise rejection: ${toText(reason)}`);
  }
}

export function createPromise(realm: Realm, tasks: Tasks, errors: Errors): unknown {
  const inner = new WeakMap<object, { value?: unknown; reactions: Reaction[] }>();
  const isPromise = (value: unknown): value is Promised => isObject(value) && inner.has(value);
  /** A `then` that is inherited does not count. */
  const ownThen = (value: unknown): Callable | undefined =>
    isObject(value) && Object.hasOwn(value, "then") && typeof value.then === "function"
      ? (value.then as Callable)
      : undefined;

  function guarded(work: () => void, reject: Settle): void {
    try {
      work();
    } catch (thrown) {
      if (thrown instanceof Stop || thrown instanceof UnhandledRejection) throw thrown;
      reject(errors.caught(thrown));
    }
  }

  function react(promise: Promised, handler: unknown, next: Resolvers, passOn: Settle): void {
    const { value } = inner.get(promise)!;
    tasks.queue(() => {
      if (typeof handler !== "function") return passOn(value);
      guarded(() => next.resolve(Reflect.apply(handler, promise, [value])), next.reject);
    });
  }

  function seal(promise: Promised, state: number, value: unknown): void {
    const { reactions } = inner.get(promise)!;
    promise.state = state;
    inner.set(promise, { value, reactions: [] });
    if (state === REJECTED && reactions.length === 0) throw new UnhandledRejection(value);
    for (const { onValue, onError, next } of reactions) {
      if (state === FULFILLED) react(promise, onValue, next, next.resolve);
      else react(promise, onError, next, next.reject);
    }
  }

  /** Of the two, only the first call counts. */
  function resolversOf(promise: Promised): Resolvers {
    let isUsed = false;
    const once =
      (settle: Settle): Settle =>
      (value) => {
        if (isUsed) return;
        isUsed = true;
        settle(value);
      };
    return {
      resolve: once((value) => follow(promise, value)),
      reject: once((value) => seal(promise, REJECTED, value)),
    };
  }

  function follow(promise: Promised, value: unknown): void {
    if (value === promise) throw new Error("Illegal resolving to self");
    const thenable = ownThen(value);
    if (!thenable && !isPromise(value)) return seal(promise, FULFILLED, value);
    const { resolve, reject } = resolversOf(promise);
    if (thenable) guarded(() => Reflect.apply(thenable, value, [resolve, reject]), reject);
    else then(value as Promised, resolve, reject);
  }

  function pending(): Promised {
    const promise = Object.assign(Object.create(BoardPromise.prototype) as object, { state: PENDING });
    inner.set(promise, { reactions: [] });
    return promise;
  }

  function then(promise: Promised, onValue: unknown, onError: unknown): Promised {
    const result = pending();
    const next = resolversOf(result);
    if (promise.state === PENDING) inner.get(promise)!.reactions.push({ onValue, onError, next });
    // With no handler for it, even the value of a promise that is already fulfilled goes on as a rejection.
    else react(promise, promise.state === FULFILLED ? onValue : onError, next, (value) => next.reject(value));
    return result;
  }

  function BoardPromise(executor: Executor): Promised {
    if (!executor) throw new Error("Function required in promise constructor");
    // A timer may call `reject` itself, with no line of the program on the stack.
    return promiseOf(executor, here());
  }

  function promiseOf(executor: Executor, ...madeAt: Error[]): Promised {
    const promise = pending();
    const { resolve, reject } = resolversOf(promise);

    const resolveLater: Settle = (value) => tasks.queue(() => resolve(value));
    const rejectLater: Settle = (value) => (tasks.origins.note(value, ...madeAt), tasks.queue(() => reject(value)));
    guarded(() => executor(resolveLater, rejectLater), rejectLater);
    return promise;
  }

  function all(list: unknown): Promised {
    const items = elementsOf(list);
    if (!items) throw new TypeError("Expecting something iterable");
    const results = arrayIn(realm, items);
    let waiting = Array.from(items).filter(isPromise).length;
    return promiseOf((resolve, reject) => {
      if (waiting === 0) resolve(results);
      Array.from(items).forEach((item, index) => {
        if (isPromise(item))
          then(item, (value: unknown) => ((results[index] = value), --waiting || resolve(results)), reject);
      });
    });
  }

  Object.setPrototypeOf(BoardPromise, realm.Function.prototype);
  Object.setPrototypeOf(BoardPromise.prototype, realm.Object.prototype);
  install(BoardPromise, {
    all,
    resolve: (value: unknown) =>
      isPromise(value) ? value : promiseOf(ownThen(value) ?? ((resolve) => resolve(value))),
    reject: (value: unknown) => promiseOf((_resolve, reject) => reject(value)),
  });
  install(BoardPromise.prototype, {
    then(this: Promised, onValue: unknown, onError: unknown) {
      return then(this, onValue, onError);
    },
    catch(this: Promised, onError: unknown) {
      return then(this, undefined, onError);
    },
  });
  return BoardPromise;
}
