// Keeps the simulation in a thread of its own, so that nothing a program or a setup does can hang or end the server.
import path from "node:path";
import { Worker } from "node:worker_threads";
import { emptySession } from "./load";
import { FileWatch } from "./sources";
import type { Project } from "./load";
import type { Order } from "./runner";
import type { PageState } from "./state";
import type { Report } from "./worker";

const CHECK_MS = 100;
/** A thread that has been silent for so long is stuck where it cannot be broken in on, as in a setup's own loop. */
const SILENCE_MS = 2000;
/** On a busy machine, loading the compilers or a build can keep it silent for this much longer. */
const BUILD_MS = 4000;
const GIVE_UP_MS = 30_000;
const HEAP_MB = 1024;

export class Supervisor {
  /** The latest PageState, as JSON. It is empty until there is one. */
  state = "";
  /** Settles once there is something to show. */
  readonly ready: Promise<void>;
  private onReady!: () => void;
  private readonly files = new FileWatch(() => this.order({ type: "reload" }));
  private worker?: Worker;
  /** When its silence begins to count. */
  private heardAt = 0;
  private sent = 0;
  /** The number of the latest order to restart, until the thread has taken it. */
  private awaitedRestart?: number;

  constructor(
    private readonly project: Project,
    private readonly onState: () => void,
  ) {
    this.ready = new Promise((resolve) => (this.onReady = resolve));
    this.start();
    setInterval(() => this.check(), CHECK_MS);
  }

  order(order: Order): void {
    const restarts = order.type === "reload" || order.type === "powerCycle";
    if (!this.worker) return restarts ? this.start() : undefined;
    this.worker.postMessage(order);
    this.sent++;
    if (restarts) this.awaitedRestart = this.sent;
  }

  private start(): void {
    void this.worker?.terminate();
    const worker = new Worker(path.join(__dirname, "worker.js"), {
      workerData: this.project,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    [this.worker, this.sent, this.awaitedRestart] = [worker, 0, undefined];
    this.heardAt = performance.now() + BUILD_MS;
    const isCurrent = (): boolean => worker === this.worker;
    worker.on("message", (report: Report) => isCurrent() && this.hear(report));
    worker.on("error", (error: unknown) => isCurrent() && this.stop((error as Error)?.message ?? String(error)));
    worker.on("exit", (status) => isCurrent() && this.stop(`it exited with status ${status}`));
  }

  private hear(report: Report): void {
    if (report.taken >= (this.awaitedRestart ?? 0)) this.awaitedRestart = undefined;
    this.heardAt = performance.now() + ("files" in report ? BUILD_MS : 0);
    if ("files" in report) this.files.add(report.files);
    else this.publish(report.state);
  }

  private check(): void {
    const silence = performance.now() - this.heardAt;
    if (!this.worker || silence < SILENCE_MS) return;
    if (this.awaitedRestart) this.start();
    else if (silence > GIVE_UP_MS) this.stop("an endless loop in the program or its setup");
    else
      this.amend({
        status: "stuck",
        warning: "An endless loop? The simulation does not answer. Save a fix, or power cycle.",
      });
  }

  private stop(reason: string): void {
    void this.worker?.terminate();
    this.worker = undefined;
    const error = `The simulation has ended: ${reason}. Save a fix, or power cycle.`;
    this.amend({ status: "stopped", warning: undefined, error });
  }

  private amend(changes: Partial<PageState>): void {
    const before = this.state ? (JSON.parse(this.state) as PageState) : emptySession().state;
    this.publish(JSON.stringify({ ...before, ...changes }));
  }

  private publish(state: string): void {
    this.state = state;
    this.onReady();
    this.onState();
  }
}
