export interface ClockOptions {
  /** How many times faster than a Pico the board is. */
  speed?: number;
  /** Statements take no time, so that no wait is met just because the interpreter is slow. Pins and buses still do. */
  instantCode?: boolean;
  /** How fast `getTime` runs: 1.15 is 15% fast, as a Pico's can be soon after boot. */
  clockRate?: number;
  /** For the first two seconds `getTime` ticks every 31 us, as a Pico's does. */
  coarseClock?: boolean;
  /** Interrupts: one native call in three is held up for as much as this many microseconds. */
  jitter?: number;
  /** Chooses the jitter, and what `Math.random` returns. */
  seed?: number;
}

const COARSE_FOR = 2e9;

/** A linear congruential generator: repeatable, and good enough for noise. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 2654435761);
  return () => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 0) / 2 ** 32;
}

function factor(name: string, value = 1): number {
  if (!(value > 0 && value < Infinity)) throw new RangeError(`${name} must be a number above 0, not ${value}`);
  return value;
}

/** Virtual time, in nanoseconds since power-up. It passes only when something spends it. */
export class Clock {
  now = 0;
  /** The seconds by which `Date` is ahead of `getTime`, until the program sets the time. A board has none. */
  dateAhead = 0;
  /** Rings in the middle of whatever the board is doing, for as long as the clock is past `at`. */
  readonly alarm = { at: Infinity, ring: (): void => undefined };
  readonly speed: number;
  private readonly rate: number;
  private offset = 0;
  private steps: { at: number; seconds: number }[] = [];
  private readonly random: () => number;

  constructor(private readonly options: ClockOptions = {}) {
    this.speed = factor("speed", options.speed);
    this.rate = factor("clockRate", options.clockRate);
    this.random = seededRandom(options.seed ?? 0);
  }

  /** Spends the time that a Pico would take. */
  work(nanoseconds: number): void {
    this.now += nanoseconds / this.speed;
    if (this.now >= this.alarm.at) this.alarm.ring();
  }

  /** `work` for reading and running code. */
  interpret(nanoseconds: number): void {
    this.work(this.options.instantCode ? 0 : nanoseconds);
  }

  /** `work` for the start of a native call, where an interrupt may strike. */
  call(nanoseconds: number): void {
    this.work(nanoseconds);
    if (this.options.jitter && this.random() < 1 / 3) this.now += this.random() * this.options.jitter * 1e3;
  }

  /** Steps what `getTime` reads, as SNTP does: now, or after some milliseconds, whatever is running then. */
  step(seconds: number, afterMs = 0): void {
    this.steps.push({ at: this.now + afterMs * 1e6, seconds });
  }

  /** What `getTime` reads. */
  get seconds(): number {
    if (this.steps.length) {
      for (const { at, seconds } of this.steps) if (at <= this.now) this.offset += seconds;
      this.steps = this.steps.filter(({ at }) => at > this.now);
    }
    const ticksPerSecond = this.options.coarseClock && this.now < COARSE_FOR ? 2 ** 15 : 2 ** 20;
    return Math.floor((this.now / 1e9) * this.rate * ticksPerSecond) / ticksPerSecond + this.offset;
  }
}
