// Runs sessions in step with real time, and does what the page asks, even in the middle of the program's own loop.
import { setTimeout as sleep } from "node:timers/promises";
import { Stop } from "../../host-sim/language/stop";
import { emptySession, loadSession } from "./load";
import type { Project } from "./load";
import type { Action, PageState } from "./state";

export type Order = Action | { type: "reload" };

/** The runner's way to the server. */
export interface Mailbox {
  take(): Order | undefined;
  watch(files: string[]): void;
  show(state: PageState): void;
}

const STEP_MS = 10;
const FRAME_MS = 40;
/** A simulation that is slower than real time gives up what it is behind beyond this. */
const MOST_BEHIND_MS = 200;
/** Code that ends within this is left to end, so that the page never shows or pauses on half a screen. */
const SHORT_TASK_MS = 150;
/** Just enough for the usual splash screen of two seconds. */
const LONG_TASK_MS = 2200;

const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

export class Runner {
  private session = emptySession();
  private buildError?: string;
  private paused = false;
  /** A line that was typed in a pause is running. */
  private isExcused = false;
  /** These wait until the running code has ended. A restart ends it. */
  private restart?: "reload" | "powerCycle" = "reload";
  private lines: string[] = [];
  /** The last that was done to each slider and box. It is done again after a save. */
  private readonly settings = new Map<string, Action>();
  /** The real times at which virtual time was 0, the running code began, and the page was last served. */
  private origin = 0;
  private busySince = 0;
  private shownAt = 0;
  /** The running code has held the board for long. Between two promises there is no line to name. */
  private busy?: { place?: string };

  constructor(
    private readonly project: Project,
    private readonly mailbox: Mailbox,
  ) {}

  async run(): Promise<never> {
    for (;;) {
      this.takeOrders();
      const { restart } = this;
      this.restart = undefined;
      if (restart === "reload") await this.reload();
      else if (restart) this.pacing(() => this.session.powerCycle());
      else if (this.lines.length) this.evaluate(this.lines.shift()!);
      else {
        // An error in a timer that was set at the console ends a step early.
        for (let tries = 100; tries-- && !this.isPaused && !this.restart && this.behind() > 1;)
          this.pacing(() => this.session.advance(this.behind()));
        this.show();
        await sleep(STEP_MS);
      }
    }
  }

  /** If the program does not build, the last run stays on the page under the error. */
  private async reload(): Promise<void> {
    try {
      this.session = await loadSession(this.project, this.mailbox.watch);
      [this.buildError, this.lines] = [undefined, []];
    } catch (error) {
      this.buildError = error instanceof Error ? error.message : String(error);
      return;
    }
    for (const setting of this.settings.values()) this.obey(setting);
    this.holdTime();
    this.pacing(() => this.session.start());
  }

  private evaluate(line: string): void {
    if (this.paused) this.holdTime();
    this.isExcused = this.paused;
    this.pacing(() => this.session.console.evaluate(line));
    this.isExcused = false;
  }

  private takeOrders(): void {
    for (let order; (order = this.mailbox.take());) this.obey(order);
  }

  private obey(order: Order): void {
    switch (order.type) {
      case "reload":
      case "powerCycle":
        if (this.restart !== "reload") this.restart = order.type;
        return this.obey({ type: "pause", paused: false });
      case "pause":
        if (this.paused) this.holdTime();
        [this.paused, this.isExcused] = [order.paused, false];
        return;
      case "line":
        return void this.lines.push(order.text);
      default:
        if (order.type === "slide" || order.type === "keep") this.settings.set(`${order.type} ${order.name}`, order);
        this.session.take(order);
    }
  }

  /** A program that has stopped has nothing to pause. */
  private get isPaused(): boolean {
    return this.paused && !this.isExcused && !this.session.hasStopped;
  }

  private get virtualMs(): number {
    return this.session.simulation.board.clock.now / 1e6;
  }

  /** The real time that has passed since the last step is not to be made up. */
  private holdTime(): void {
    this.origin = performance.now() - this.virtualMs;
  }

  /** The milliseconds by which virtual time is behind real time. */
  private behind(): number {
    this.origin = Math.max(this.origin, performance.now() - this.virtualMs - MOST_BEHIND_MS);
    return performance.now() - this.origin - this.virtualMs;
  }

  /** Runs the board's code, and breaks in on it after each step of virtual time. */
  private pacing(task: () => void): void {
    const { clock } = this.session.simulation.board;
    clock.alarm.at = clock.now + STEP_MS * 1e6;
    clock.alarm.ring = () => {
      // A stride that is not round, so that a loop is not caught at the same point each time.
      clock.alarm.at = clock.now + STEP_MS * 1e6 * (0.5 + Math.random());
      this.waitForRealTime();
    };
    this.busySince = performance.now();
    try {
      task();
    } finally {
      clock.alarm.at = Infinity;
      this.busy = undefined;
    }
  }

  private waitForRealTime(): void {
    for (; ; Atomics.wait(NEVER_WOKEN, 0, 0, STEP_MS)) {
      this.takeOrders();
      const busyMs = performance.now() - this.busySince;
      const isLong = busyMs > SHORT_TASK_MS;
      const held = isLong && this.isPaused;
      if (isLong && this.restart) throw new Stop("the program was stopped for a restart");
      if (held) this.busySince += STEP_MS;
      else if (busyMs > LONG_TASK_MS) (this.busy ??= {}).place ??= this.session.places[0];
      if (isLong) this.show();
      if (!held && this.behind() >= 0) return;
    }
  }

  private get warning(): string | undefined {
    if (this.busy)
      return `${this.busy.place ?? "the program"}: an endless loop? The board has been busy for over 2 s, and no timer, key or typed line gets a turn. Save a fix, or power cycle.`;
    return this.lines.length ? "What you typed will run when the board has finished what it is doing." : undefined;
  }

  private show(): void {
    if (performance.now() - this.shownAt < FRAME_MS) return;
    const { state } = this.session;
    const status = this.isPaused ? "paused" : state.status;
    this.mailbox.show({ ...state, status, error: this.buildError ?? state.error, warning: this.warning });
    this.shownAt = performance.now();
  }
}
