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
  /** These wait until the running code has ended. A restart ends it. */
  private restart?: "reload" | "powerCycle" = "reload";
  private lines: string[] = [];
  /** Where the sliders were put, to hold through a save. */
  private readonly slid = new Map<string, number>();
  /** The real times at which virtual time was 0, the running code began, and the page was last served. */
  private origin = 0;
  private busySince = 0;
  private shownAt = 0;
  private warning?: string;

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
      else if (this.lines.length) this.pacing(() => this.session.console.evaluate(this.lines.shift()!), "unpaused");
      else {
        // An error in a timer that was set at the console ends a step early.
        for (let tries = 100; tries-- && !this.paused && !this.restart && this.behind() > 1;)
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
    for (const [name, value] of this.slid) this.session.controls.slide(name, value);
    this.holdTime();
    this.pacing(() => this.session.start());
  }

  private takeOrders(): void {
    for (let order; (order = this.mailbox.take());) this.obey(order);
  }

  private obey(order: Order): void {
    const { controls, serial, simulation } = this.session;
    switch (order.type) {
      case "reload":
      case "powerCycle":
        if (this.restart !== "reload") this.restart = order.type;
        return this.obey({ type: "pause", paused: false });
      case "pause":
        if (this.paused) this.holdTime();
        this.paused = order.paused;
        return;
      case "line":
        return void this.lines.push(order.text);
      case "hold":
        return controls.hold(order.name, order.held);
      case "letGo":
        return controls.letGo();
      case "turn":
        return controls.turn(order.detents);
      case "slide":
        this.slid.set(order.name, order.value);
        return controls.slide(order.name, order.value);
      case "send":
        return serial.send(order.port, order.text);
      default:
        return simulation.faults[order.type]();
    }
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
  private pacing(task: () => void, unpaused?: "unpaused"): void {
    const { clock } = this.session.simulation.board;
    clock.alarm.at = clock.now + STEP_MS * 1e6;
    clock.alarm.ring = () => {
      clock.alarm.at = clock.now + STEP_MS * 1e6;
      this.waitForRealTime(!unpaused);
    };
    this.busySince = performance.now();
    try {
      task();
    } finally {
      clock.alarm.at = Infinity;
      this.warning = undefined;
    }
  }

  private waitForRealTime(pausable: boolean): void {
    for (; ; Atomics.wait(NEVER_WOKEN, 0, 0, STEP_MS)) {
      this.takeOrders();
      const busyMs = performance.now() - this.busySince;
      const isLong = busyMs > SHORT_TASK_MS;
      const held = isLong && this.paused && pausable;
      if (isLong && this.restart) throw new Stop("the program was stopped for a restart");
      if (held) this.busySince += STEP_MS;
      else if (busyMs > LONG_TASK_MS) this.warning ??= busyWarning(this.session.place);
      if (isLong) this.show();
      if (!held && this.behind() >= 0) return;
    }
  }

  private show(): void {
    if (performance.now() - this.shownAt < FRAME_MS) return;
    const { state } = this.session;
    const status = this.paused ? "paused" : state.status;
    this.mailbox.show({ ...state, status, error: this.buildError ?? state.error, warning: this.warning });
    this.shownAt = performance.now();
  }
}

function busyWarning(place = "the program"): string {
  return `${place}: an endless loop? The board has been busy for over 2 s, and no timer, key or typed line gets a turn. Save a fix, or power cycle.`;
}
