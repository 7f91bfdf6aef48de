// What the program takes of the board, for the page's gauges.
import type { UsageState } from "./state";
import type { Simulation } from "../../host-sim/simulation";

/** Counting the RAM takes a while, so it is not done for every frame. */
const READ_EVERY_MS = 250;
const MOST_POINTS = 200;
const TASKS_SHOWN = 5;

export class Gauges {
  private latest?: { at: number; state: UsageState };
  private curve: UsageState["curve"] = [];
  /** The seconds of the board's time from one point to the next. */
  private stride = READ_EVERY_MS / 1000;

  constructor(private readonly simulation: Simulation) {}

  get state(): UsageState {
    if (!this.latest || performance.now() - this.latest.at >= READ_EVERY_MS)
      this.latest = { state: this.read(), at: performance.now() };
    return this.latest.state;
  }

  private read(): UsageState {
    const { board, usage } = this.simulation;
    const { storage, ram, tasks } = usage;
    this.addPoint(board.clock.now / 1e9, ram.used);
    return { storage, ram, curve: this.curve, tasks: tasks.slice(0, TASKS_SHOWN), warnings: board.ledger.warnings };
  }

  /** The curve always covers the whole run. When it is full, every other point goes. */
  private addPoint(seconds: number, blocks: number): void {
    if (seconds - (this.curve.at(-1)?.[0] ?? -Infinity) < this.stride) return;
    this.curve.push([Math.round(seconds * 100) / 100, blocks]);
    if (this.curve.length <= MOST_POINTS) return;
    this.curve = this.curve.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }
}
