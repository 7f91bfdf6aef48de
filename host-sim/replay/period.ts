// The sample period of a recording that does not state it. Erring on the long side keeps every verdict provable.

const INTERVALS_KEPT = 256;

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

export class PeriodFinder {
  private last?: number;
  private divisor = 0;
  /** The shortest distinct intervals, in ticks. */
  private shortest = new Set<number>();

  constructor(private readonly tick: number) {}

  add(time: number): void {
    const ticks = Math.round((time - (this.last ?? time)) / this.tick);
    this.last = time;
    if (ticks === 0) return;
    this.divisor = greatestCommonDivisor(this.divisor, ticks);
    if (this.shortest.add(ticks).size > 2 * INTERVALS_KEPT)
      this.shortest = new Set(this.sorted().slice(0, INTERVALS_KEPT));
  }

  /** The longest period of which every interval is a multiple, give or take the rounding of the times. */
  get period(): number {
    const intervals = this.sorted();
    for (let parts = 1; this.divisor === 1 && parts < Math.min(intervals[0] / 2, 1e5); parts++) {
      const period = intervals[0] / parts;
      const fits = (interval: number): boolean =>
        Math.abs(interval - Math.round(interval / period) * period) <= 1 + interval / intervals[0];
      if (intervals.every(fits)) return (period + 1) * this.tick;
    }
    return Math.max(this.divisor, 1) * this.tick;
  }

  private sorted(): number[] {
    return [...this.shortest].sort((a, b) => a - b);
  }
}
