// A task is what a board does without a pause: a script or a timer's callback, and then the events that it has queued.
import { Origins, here, withLongStacks } from "./origins";
import { Stop } from "./stop";

const LOOP_TURN = 50_000;
const EVENT = 100_000;
/** A task is taken to be endless once it has held the board for this long, or made this many events or turns. */
const LONGEST_TASK = 30e9;
const MOST_EVENTS = 60_000;
const MOST_TURNS = 20_000_000;
/** How many more events an endless chain may run, to show whose code it is. */
const EVENTS_WATCHED = 20;
/** A Pico's stack holds about 90 calls of the smallest function. A call costs 100 or more. */
const STACK = 9000;

const ADVICE = "the program never gives the board back. Repeat work with setInterval";

export interface TaskClock {
  readonly now: number;
  work(nanoseconds: number): void;
}

export class Tasks {
  readonly origins = new Origins();
  private readonly events: (() => void)[] = [];
  /** `since` is when the running script or event began. */
  private current?: { since: number; turns: number };
  private depth = 0;
  /** The places that an endless chain has passed, the latest first. */
  private passed?: Error[];

  /** `recover` is given what a task throws. It throws in turn, unless the program has dealt with it. */
  constructor(
    private readonly clock: TaskClock,
    private readonly recover: (thrown: unknown) => void,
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

  /** A turn of one of the program's loops. */
  turn(): void {
    this.clock.work(LOOP_TURN);
    if (this.current && this.clock.now - this.current.since > LONGEST_TASK) throw stop(`endless loop: ${ADVICE}`);
    this.freeTurn();
  }

  /** A turn of a module's loop, which takes no time. */
  freeTurn(): void {
    if (this.current && ++this.current.turns > MOST_TURNS) throw stop(`endless loop: ${ADVICE}`);
  }

  enter(cost: number): void {
    if (this.depth >= STACK)
      throw stop(
        `RangeError: too much recursion: a board's stack holds about ${Math.ceil(STACK / cost)} such calls. Use a loop`,
      );
    this.depth += cost;
    this.pass();
  }

  leave(cost: number): void {
    this.depth -= cost;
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
    for (let event; (event = this.events.shift());) {
      this.clock.work(EVENT);
      this.current!.since = this.clock.now;
      if (++count > MOST_EVENTS || this.clock.now - began > LONGEST_TASK) this.passed ??= [];
      this.attempt(this.passed && ++watched > EVENTS_WATCHED ? () => this.stopChain() : event);
    }
  }

  private stopChain(): never {
    const error = new Stop(`endless chain of promises or events: ${ADVICE}, or await a timer`);
    error.stack = [`Error: ${error.message}`, ...this.passed!.map(({ stack }) => stack)].join("\n");
    throw error;
  }
}

const stop = (message: string): Stop => withLongStacks(() => new Stop(message));
