// A task is what a board does without a pause: a script or a timer's callback, and then the events that it has queued.
import { Origins, here, withLongStacks } from "./origins";
import { Stop } from "./stop";

/** A task is taken to be endless once it has held the board for this long, or made this many events or turns. */
const LONGEST_TASK = 30e9;
const MOST_EVENTS = 60_000;
const MOST_TURNS = 20_000_000;
/** How many more events an endless chain may run, to show whose code it is. */
const EVENTS_WATCHED = 20;

const ADVICE = "the program never gives the board back. Repeat work with setInterval";

export class Tasks {
  readonly origins = new Origins();
  private readonly events: (() => void)[] = [];
  /** `since` is when the running script or event began. */
  private current?: { since: number; turns: number };
  /** The places that an endless chain has passed, the latest first. */
  private passed?: Error[];

  /**
   * `recover` is given what a task throws. It throws in turn, unless the program has dealt with it.
   * `measure` runs an event.
   */
  constructor(
    private readonly clock: { readonly now: number },
    private readonly recover: (thrown: unknown) => void,
    private readonly measure: (event: () => void) => void,
  ) {}

  get hasEvents(): boolean {
    return this.events.length > 0;
  }

  get isRunning(): boolean {
    return this.current !== undefined;
  }

  queue(event: () => void): void {
    this.events.push(event);
  }

  perform<T>(task: () => T): T {
    if (this.current) return task();
    this.current = { since: this.clock.now, turns: 0 };
    try {
      // An error of the simulator's own must reach the program's line too, from deep inside a module.
      return withLongStacks(() => {
        const result = this.attempt(task);
        this.runEvents();
        return result as T;
      });
    } finally {
      this.current = this.passed = undefined;
      this.origins.clear();
    }
  }

  /** A turn of a loop. */
  turn(): void {
    const { current } = this;
    if (current && (++current.turns > MOST_TURNS || this.clock.now - current.since > LONGEST_TASK))
      throw withLongStacks(() => new Stop(`endless loop: ${ADVICE}`));
  }

  pass(): void {
    this.passed?.unshift(here());
  }

  private attempt<T>(task: () => T): T | undefined {
    try {
      return task();
    } catch (thrown) {
      if (thrown instanceof Stop) this.events.length = 0;
      this.recover(thrown);
      return undefined;
    }
  }

  private runEvents(): void {
    const began = this.clock.now;
    let [count, watched] = [0, 0];
    while (this.events.length > 0) {
      const event = this.events.shift()!;
      this.current!.since = this.clock.now;
      if (++count > MOST_EVENTS || this.clock.now - began > LONGEST_TASK) this.passed ??= [];
      this.attempt(() => (this.passed && ++watched > EVENTS_WATCHED ? this.stopChain() : this.measure(event)));
    }
  }

  private stopChain(): never {
    const error = new Stop(`endless chain of promises or events: ${ADVICE}, or await a timer`);
    error.stack = [`Error: ${error.message}`, ...this.passed!.map(({ stack }) => stack)].join("\n");
    throw error;
  }
}
