// Every Espruino object can have listeners. They are kept on the object, and `emit` calls them only after the task.
import { arrayIn, isObject } from "./realm";
import { running } from "./typed";
import type { Callable, Properties, Realm } from "./realm";

const PREFIX = "#on";
const MOST_ARGUMENTS = 4;

type Listener = Callable | string;

function keyOf(target: unknown, event: unknown): string {
  if (!isObject(target)) throw new TypeError("Parent must be an object - not a String, Integer, etc");
  if (typeof event !== "string") throw new TypeError("First argument must be String");
  return PREFIX + event;
}

function listenersOf(target: unknown, event: unknown): Listener[] {
  const key = keyOf(target, event);
  return Object.hasOwn(target as object, key) ? (target as Record<string, Listener[]>)[key] : [];
}

export class Events {
  /** Undefined while no listener is running. */
  private isStopped?: boolean;
  /** The listeners that were last added from a console. */
  private readonly typed = new Set<unknown>();

  constructor(
    private readonly realm: Realm,
    private readonly queue: (event: () => void) => void,
    private readonly evaluate: (code: string) => unknown,
  ) {}

  listens(target: unknown, event: string): boolean {
    return isObject(target) && listenersOf(target, event).length > 0;
  }

  /** Later, calls the listeners that there are now, less any that `removeListener` takes out meanwhile. */
  emit(target: unknown, event: unknown, values: unknown[]): void {
    const listeners = listenersOf(target, event);
    if (listeners.length > 0) this.queue(() => this.call(target, listeners, values));
  }

  emitNow(target: unknown, event: string, values: unknown[]): void {
    this.call(target, listenersOf(target, event), values);
  }

  /** The listeners after the one that is running are not called. */
  stopPropagation(): void {
    if (this.isStopped === undefined) throw new Error("E.stopEventPropagation() called when not handling events");
    this.isStopped = true;
  }

  /** The methods of every object. */
  createMethods(): Record<string, Callable> {
    const change = (target: unknown, event: unknown, edit: (listeners: Listener[]) => Listener[]): void => {
      (target as Properties)[keyOf(target, event)] = arrayIn(this.realm, edit(Array.from(listenersOf(target, event))));
    };
    const emit = (target: unknown, event: unknown, values: unknown[]): void => this.emit(target, event, values);
    const { typed } = this;
    const adder = (atFront: boolean): Callable =>
      function (this: unknown, event, listener) {
        if (typeof listener !== "function" && typeof listener !== "string")
          throw new TypeError("Second argument must be a function or a String");
        typed[running.isTyped ? "add" : "delete"](listener);
        change(this, event, (all) => all.toSpliced(atFront ? 0 : all.length, 0, listener as Listener));
      };
    return {
      on: adder(false),
      addListener: adder(false),
      prependListener: adder(true),
      emit(event, ...values) {
        if (values.length > MOST_ARGUMENTS) throw new TypeError(`Too many arguments (>${MOST_ARGUMENTS})`);
        emit(this, event, values);
      },
      removeListener(event, listener) {
        const listeners = listenersOf(this, event);
        if (listeners.includes(listener as Listener)) listeners.splice(listeners.indexOf(listener as Listener), 1);
      },
      removeAllListeners(event) {
        const keys =
          event === undefined ? Object.keys(this).filter((key) => key.startsWith(PREFIX)) : [keyOf(this, event)];
        for (const key of keys) delete this[key];
      },
    };
  }

  private call(target: unknown, listeners: Listener[], values: unknown[]): void {
    this.isStopped = false;
    try {
      for (const listener of listeners) {
        running.isTyped = this.typed.has(listener);
        if (typeof listener === "string") this.evaluate(listener);
        else Reflect.apply(listener, target, values);
        if (this.isStopped) break;
      }
    } finally {
      this.isStopped = undefined;
    }
  }
}
