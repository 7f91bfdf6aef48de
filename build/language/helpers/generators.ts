// Runs the state machines that the ES5 compiler makes of generators and async functions.
import { iterable, iterate } from "./iteration";
import type { Items, Step, Stepper } from "./iteration";

/** What a machine's body asks for when it returns. The numbers are the compiler's. */
const enum Order {
  Resume,
  Throw,
  Return,
  Jump,
  Yield,
  Delegate,
  EndFinally = 7,
}
type Request = [Order, unknown?];

/** The labels of a `try` statement: its start, catch, finally and end; and then what waits for its finally. */
type Guard = [number, number | undefined, number | undefined, number, Request?];

interface Machine {
  label: number;
  trys: Guard[];
  sent(): unknown;
}

/** Takes a throw, return or jump through the `try` statements in its way. Returns what leaves the function, if any. */
function unwind(machine: Machine, request: Request): Request | undefined {
  while (machine.trys.length) {
    const guard = machine.trys[machine.trys.length - 1];
    const target = request[1] as number;
    if (request[0] === Order.EndFinally) request = guard[4]!;
    else if (request[0] === Order.Jump && target > guard[0] && target < guard[3]) break;
    else if (request[0] === Order.Throw && guard[1] && machine.label < guard[1]) {
      machine.label = guard[1];
      machine.sent = () => request[1];
      return;
    } else if (guard[2] && machine.label < guard[2]) {
      machine.label = guard[2];
      guard[4] = request;
      return;
    }
    machine.trys.pop();
  }
  if (request[0] !== Order.Jump) return request;
  machine.label = request[1] as number;
}

export function generator(self: unknown, body: (machine: Machine) => Request): Stepper {
  let machine = { label: 0, trys: [] } as unknown as Machine | undefined;
  let delegate: Stepper | undefined;

  function run(order: Order, value: unknown): Step {
    while (machine) {
      let request: Request;
      try {
        if (delegate) {
          const method = delegate[order === Order.Resume ? "next" : order === Order.Throw ? "throw" : "return"];
          const step: Step = method ? method.call(delegate, value) : { done: true, value };
          if (!step.done) return step;
          if (method && order === Order.Throw) order = Order.Resume;
          value = step.value;
          delegate = undefined;
        }
        if (order === Order.Resume && !machine.sent) machine.sent = () => value;
        request = order === Order.Resume ? body.call(self, machine) : [order, value];
      } catch (error) {
        delegate = undefined;
        request = [Order.Throw, error];
      }
      delete (machine as Partial<Machine>).sent;
      order = Order.Resume;
      value = undefined;
      if (request[0] === Order.Yield || request[0] === Order.Delegate) {
        machine.label++;
        if (request[0] === Order.Yield) return { value: request[1], done: false };
        delegate = request[1] as Stepper;
      } else {
        const ending = unwind(machine, request);
        if (ending) {
          machine = undefined;
          order = ending[0];
          value = ending[1];
        }
      }
    }
    if (order === Order.Throw) throw value;
    return { value: order === Order.Return ? value : undefined, done: true };
  }

  return iterable({
    next: (value?: unknown) => run(Order.Resume, value),
    throw: (error?: unknown) => run(Order.Throw, error),
    return: (value?: unknown) => run(Order.Return, value),
  });
}

type Verb = keyof Stepper;
type Settle = (value: unknown) => void;

export function asyncFunction(start: () => Stepper): () => Promise<unknown> {
  return function (this: unknown) {
    // eslint-disable-next-line prefer-rest-params
    const values = arguments as unknown as [];
    return new Promise((resolve, reject) => {
      const stepper = start.apply(this, values);
      function resume(verb: Verb, value?: unknown): void {
        let step: Step;
        try {
          step = stepper[verb]!(value);
        } catch (error) {
          return reject(error);
        }
        // Resolved with a promise that has been rejected, Espruino would report that one as unhandled.
        if (step.done)
          return void (step.value instanceof Promise ? step.value.then(resolve, reject) : resolve(step.value));
        Promise.resolve(step.value).then(
          (result) => resume("next", result),
          (error) => resume("throw", error),
        );
      }
      resume("next");
    });
  };
}

/** Tells an `await` from a `yield` in an async generator. */
export function awaited(value: unknown): object {
  return { $$await: [value] };
}

export function asyncGenerator(start: () => Stepper): () => object {
  return function (this: unknown, ...values: []) {
    const stepper = start.apply(this, values);
    let last: Promise<unknown> = Promise.resolve();
    function resume(verb: Verb, value: unknown, resolve: Settle, reject: Settle): void {
      let step: Step;
      try {
        step = stepper[verb]!(value);
      } catch (error) {
        return reject(error);
      }
      const wait = step.value && (step.value as Record<string, unknown[]>).$$await;
      Promise.resolve(wait ? (wait as unknown[])[0] : step.value).then(
        (result) => (wait ? resume("next", result, resolve, reject) : resolve({ value: result, done: step.done })),
        (error) => resume("throw", error, resolve, reject),
      );
    }
    const queued = (verb: Verb) => (value: unknown) => {
      const turn = (): Promise<unknown> => new Promise((resolve, reject) => resume(verb, value, resolve, reject));
      return (last = last.then(turn, turn));
    };
    const self = {
      next: queued("next"),
      throw: queued("throw"),
      return: queued("return"),
      $$asyncIterator: () => self,
    };
    return self;
  };
}

export function iterateAsync(items: Items & { $$asyncIterator?(): object }): object {
  if (items.$$asyncIterator) return items.$$asyncIterator();
  const stepper = iterate(items);
  const settled = (step: Step): Promise<Step> =>
    Promise.resolve(step.value).then((value) => ({ value, done: step.done }));
  return { next: () => settled(stepper.next()), return: () => settled(stepper.return ? stepper.return() : {}) };
}

/** For `yield*` in an async generator: by turns it awaits the inner one's step, and hands that step on. */
export function delegateAsync(inner: Stepper): Stepper {
  let isWaiting = false;
  const relay = (verb: Verb) => (value: unknown) => {
    const wasWaiting = isWaiting;
    isWaiting = !wasWaiting && !!inner[verb];
    if (isWaiting) return { value: awaited(inner[verb]!(value)), done: false };
    if (verb === "throw") throw value;
    return wasWaiting ? (value as Step) : { value, done: true };
  };
  return iterable({ next: relay("next"), throw: relay("throw"), return: relay("return") });
}
