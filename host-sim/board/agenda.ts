// What is going to happen outside the board. It happens on time, however busy the board is.
import type { Clock } from "./clock";

export class Agenda {
  /** In order of time. */
  private readonly events: { time: number; happen: () => void }[] = [];
  private happeningAt?: number;

  constructor(private readonly clock: Clock) {}

  /** The time of the event that is happening, which a busy board's clock has passed. Otherwise, the clock's. */
  get now(): number {
    return this.happeningAt ?? this.clock.now;
  }

  get nextTime(): number {
    return this.events[0]?.time ?? Infinity;
  }

  add(time: number, happen: () => void): void {
    let index = this.events.length;
    while (index > 0 && this.events[index - 1].time > time) index--;
    this.events.splice(index, 0, { time, happen });
  }

  /** Lets everything happen that is due. */
  catchUp(): void {
    while (this.nextTime <= this.clock.now) {
      const { time, happen } = this.events.shift()!;
      this.happeningAt = time;
      happen();
      this.happeningAt = undefined;
    }
  }
}
