// Timers on the virtual clock, and the board's own work that waits its turn among them.
import { types } from "node:util";
import { here } from "../language/origins";
import { inheriting, running } from "../language/typed";
import type { Clock } from "./clock";
import type { Holding } from "../cost/blocks";

/** Espruino's shortest interval, and about what it takes to start a callback. */
const SHORTEST = 100_000;

interface Timer {
  due: number;
  period?: number;
  run: () => void;
  /** The callback and its arguments, as the program gave them. */
  given?: unknown[];
  /** For a timeout with no delay, when the task that set it began. It is the rest of that task. */
  follows?: number;
  /** When an interval last ran, and how long after its time. */
  last?: { at: number; behind: number };
}

/** An interval that has fallen behind makes up every call that it missed, but takes turns with whatever else is due. */
const readyAt = ({ due, last }: Timer): number => (last ? Math.max(due, last.at + SHORTEST) : due);

/** Code in a string has no lines of its own, so what it throws is laid at the line that handed it over. */
function evaluator(code: string, evaluate: (code: string) => unknown): () => void {
  const givenAt = here();
  return () => {
    try {
      evaluate(code);
    } catch (error) {
      if (types.isNativeError(error)) error.stack += `\n${givenAt.stack}`;
      throw error;
    }
  };
}

/** Checks what a program gave as a callback: a function, or a string of code. */
export function callable(callback: unknown, evaluate: (code: string) => unknown): (...args: unknown[]) => void {
  if (typeof callback === "string") return inheriting(evaluator(callback, evaluate));
  if (typeof callback !== "function") throw new Error("Function or String not supplied!");
  return inheriting(callback as () => void);
}

export class Timers {
  /** The program's timers go by their numbers. The board's own tasks have keys that no program can name. */
  private timers = new Map<number | symbol, Timer>();
  private lastId = 0;
  private taskBegan?: number;

  constructor(private readonly clock: Clock) {}

  /** How many timeouts and intervals the program has. */
  get count(): number {
    return this.ids.length;
  }

  /** Each is an entry in a list, and an object with its callback, its time, and any period and arguments. */
  get holdings(): Holding[] {
    return [...this.timers.values()].flatMap(({ period, given }) =>
      given ? { blocks: (period ? 7 : 5) + (given.length > 1 ? 1 + given.length : 0), values: () => given } : [],
    );
  }

  /** What starts after a reset is the program's own, even if the reset was typed. */
  clear(): void {
    running.isTyped = false;
    this.timers.clear();
    this.lastId = 0;
  }

  /** Runs a task of the board's own once it is idle, and not before `due`. */
  queue(run: () => void, due = this.clock.now): void {
    this.timers.set(Symbol(), { due, run });
  }

  /** Moves the clock to the next timer that is ready by `until`, and returns it. */
  takeNext(until: number): { run: () => void; isLate: boolean } | undefined {
    let first: [number | symbol, Timer] | undefined;
    for (const entry of this.timers) {
      const ready = readyAt(entry[1]);
      if ((entry[1].follows ?? ready) <= until && (!first || ready < readyAt(first[1]))) first = entry;
    }
    this.taskBegan = undefined;
    if (!first) return undefined;
    const [id, timer] = first;
    const now = (this.taskBegan = this.clock.now = Math.max(this.clock.now, readyAt(timer)));
    const { run, period, due, last } = timer;
    const behind = now - due;
    if (period === undefined) this.timers.delete(id);
    else Object.assign(timer, { due: due + period, last: { at: now, behind } });
    // The calls that make up for one delay are not late again.
    return { run, isLate: behind > Math.max((period ?? Infinity) / 2, last?.behind ?? 0) };
  }

  /** Returns the function that brings the program's timers back, each with as long to go as it has now. */
  snapshot(): () => void {
    const { clock, lastId } = this;
    const kept = this.ids.map((id) => ({ id, ...this.timers.get(id)!, takenAt: clock.now }));
    return () => {
      this.timers = new Map(
        kept.map(({ id, due, takenAt, ...rest }) => [id, { ...rest, due: due - takenAt + clock.now }]),
      );
      this.lastId = lastId;
    };
  }

  globals(evaluate: (code: string) => unknown): Record<string, unknown> {
    const toNanoseconds = (milliseconds: unknown): number => Math.max(Number(milliseconds) * 1e6 || 0, SHORTEST);
    const add = (repeats: boolean, callback: unknown, milliseconds?: number, ...args: unknown[]): number => {
      // A timer with no code only keeps a board awake, and this one never sleeps.
      if (callback === "") return ++this.lastId;
      const call = callable(callback, evaluate);
      const delay = toNanoseconds(milliseconds);
      const timer = {
        due: this.clock.now + delay,
        period: repeats ? delay : undefined,
        follows: repeats || delay > SHORTEST ? undefined : this.taskBegan,
        run: () => call(...args),
        given: [callback, ...args],
      };
      this.timers.set(++this.lastId, timer);
      return this.lastId;
    };
    const remove = (name: string, ...ids: unknown[]): void => {
      if (ids.length && ids[0] === undefined) throw new Error(`${name}(undefined) not allowed. Use ${name}() instead`);
      for (const id of ids.length ? [Number(ids[0])] : this.ids) this.timers.delete(id);
    };

    return {
      setTimeout: add.bind(null, false),
      setInterval: add.bind(null, true),
      clearTimeout: remove.bind(null, "clearTimeout"),
      clearInterval: remove.bind(null, "clearInterval"),
      changeInterval: (id: number, milliseconds: number) => {
        const [timer, period] = [this.timers.get(id), toNanoseconds(milliseconds)];
        if (!timer) throw new Error("Unknown Interval");
        Object.assign(timer, { period, due: this.clock.now + period });
      },
    };
  }

  private get ids(): number[] {
    return [...this.timers.keys()].filter((id) => typeof id === "number");
  }
}
