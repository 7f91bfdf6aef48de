import type { Machine } from "./machine";
import type { SerialReceiver } from "./serial-line";

/** How much a port holds for `read` while nothing listens. */
const MOST_WAITING = 512;

/** The hardware's side of a port. */
export class Port implements SerialReceiver {
  baud?: number;
  /** What nothing was listening for. */
  waiting = "";
  /** What has come since the board was last idle. */
  private arrived = "";
  private hasOverflowed = false;

  constructor(
    readonly name: string,
    private readonly machine: Machine,
    private readonly deliver: (bytes: string) => void,
  ) {}

  /** A UART is deaf until it is set up. */
  get open(): boolean {
    return this.baud !== undefined || !this.name.startsWith("Serial");
  }

  receive(bytes: string): void {
    if (this.open) this.inject(bytes);
  }

  inject(bytes: string): void {
    this.machine.timers.queue(() => this.flush());
    this.arrived += bytes;
  }

  keep(bytes: string): void {
    const all = this.waiting + bytes;
    this.waiting = all.slice(0, MOST_WAITING);
    if (all.length <= MOST_WAITING || this.hasOverflowed) return;
    this.hasOverflowed = true;
    this.machine.print("New interpreter error: BUFFER_FULL");
  }

  private flush(): void {
    const { arrived } = this;
    this.arrived = "";
    if (arrived) this.deliver(arrived);
  }
}
