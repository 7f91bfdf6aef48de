// Timers and pin watches on the virtual clock.
import type { Clock } from "./clock";
import type { Gpio } from "./gpio";

/** Espruino's shortest interval, and about what it takes to start a callback. */
const SHORTEST = 100_000;

interface Timer {
  due: number;
  period?: number;
  run: () => void;
}

type Callback = string | ((...args: unknown[]) => void);

export class Timers {
  private readonly timers = new Map<number, Timer>();
  private readonly watches = new Map<number, () => void>();
  private lastId = 0;

  constructor(private readonly clock: Clock) {}

  get count(): number {
    return this.timers.size;
  }

  clear(): void {
    this.timers.clear();
    for (const end of this.watches.values()) end();
  }

  /** Moves the clock to the next timer that is due by `until`, and returns its callback. */
  takeNext(until: number): (() => void) | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.timers)
      if (entry[1].due <= until && (!first || entry[1].due < first[1].due)) first = entry;
    if (!first) return undefined;
    const [id, timer] = first;
    this.clock.now = Math.max(this.clock.now, timer.due);
    if (timer.period === undefined) this.timers.delete(id);
    // An interval that has fallen behind does not make up for the calls that it missed.
    else timer.due = Math.max(timer.due + timer.period, this.clock.now + SHORTEST);
    return timer.run;
  }

  globals(gpio: Gpio, evaluate: (code: string) => unknown): Record<string, unknown> {
    const toNanoseconds = (milliseconds: unknown): number => Math.max(Number(milliseconds) * 1e6 || 0, SHORTEST);
    const add = (repeats: boolean, callback: Callback, milliseconds?: number, ...args: unknown[]): number => {
      if (typeof callback !== "function" && typeof callback !== "string")
        throw new Error("Function or String not supplied!");
      const delay = toNanoseconds(milliseconds);
      const run = (): unknown => (typeof callback === "string" ? evaluate(callback) : callback(...args));
      this.timers.set(++this.lastId, { due: this.clock.now + delay, period: repeats ? delay : undefined, run });
      return this.lastId;
    };
    const remove = (...ids: unknown[]): void => {
      if (ids.length === 0) this.timers.clear();
      else if (ids[0] === undefined) throw new Error("clearTimeout(undefined) not allowed. Use clearTimeout() instead");
      else this.timers.delete(ids[0] as number);
    };

    const setWatch = (
      callback: Callback,
      pin: unknown,
      options: { repeat?: boolean; edge?: string } | boolean = {},
    ): number => {
      const { repeat, edge } = typeof options === "object" ? options : { repeat: options, edge: undefined };
      const wire = gpio.wireOf(pin);
      if (!wire) throw new Error("Invalid pin");
      const id = ++this.lastId;
      let state = wire.level;
      const listener = (): void => {
        if (wire.level === state) return;
        state = wire.level;
        if (edge === (state ? "falling" : "rising")) return;
        add(false, callback, 0, { state, time: this.clock.seconds, pin });
        if (!repeat) this.watches.get(id)!();
      };
      wire.listeners.push(listener);
      this.watches.set(
        id,
        () => void (this.watches.delete(id) && wire.listeners.splice(wire.listeners.indexOf(listener), 1)),
      );
      return id;
    };

    return {
      setTimeout: add.bind(null, false),
      setInterval: add.bind(null, true),
      clearTimeout: remove,
      clearInterval: remove,
      changeInterval: (id: number, milliseconds: number) => {
        const period = toNanoseconds(milliseconds);
        Object.assign(this.timers.get(id) ?? {}, { period, due: this.clock.now + period });
      },
      setWatch,
      clearWatch: (id?: number) => this.watches.forEach((end, each) => (id === undefined || id === each) && end()),
    };
  }
}
