// A controller's parallel pins, and every timing rule that the sheets give for them.
import type { Chip } from "./chip";
import type { Journal } from "./journal";
import type { BusTiming } from "../../config/panels";

export interface ParallelLevels {
  rs: boolean;
  rw: boolean;
  e: boolean;
  /** DB7..DB0. Lines that are not wired are high, by the chip's pull-ups. */
  data: number;
}

export class ParallelPort {
  private levels: ParallelLevels;
  private controlAt = -Infinity;
  private dataAt = -Infinity;
  private roseAt = -Infinity;
  private fellAt = -Infinity;
  private wrote = false;
  /** E has risen with every other line high, before any transfer: the pins of a board in reset, not a pulse. */
  private floating = false;

  /** A pulse that is already under way in `initial` is neither judged nor latched. */
  constructor(
    private readonly chip: Chip,
    private readonly timing: BusTiming,
    private readonly journal: Journal,
    initial: ParallelLevels = { rs: false, rw: false, e: false, data: 0xff },
  ) {
    this.levels = initial;
  }

  /** Takes the pins' new levels. Of changes at one instant, E's rise counts as the last and its fall as the first. */
  update(time: number, next: ParallelLevels): void {
    const last = this.levels;
    if (last.e && !next.e) this.fall(time, last);
    const duringPulse = last.e && next.e && this.roseAt > -Infinity;
    if (last.rs !== next.rs || last.rw !== next.rw) {
      this.controlAt = time;
      if (duringPulse) this.changedDuringPulse(time);
      else this.atLeast("tAH", time, this.fellAt);
    }
    if (last.data !== next.data) {
      this.dataAt = time;
      if (this.wrote && !duringPulse) this.atLeast("tH", time, this.fellAt);
    }
    if (!last.e && next.e) {
      this.floating = this.journal.resolution > 0 && this.fellAt === -Infinity && next.rs && next.data === 0xff;
      if (!this.floating) this.atLeast("tAS", time, this.controlAt);
      this.atLeast("tcycE", time, this.roseAt);
      this.roseAt = time;
    }
    this.levels = next;
  }

  get driving(): boolean {
    return this.levels.e && this.levels.rw;
  }

  /** What a host that samples DB7..DB0 now gets from the chip: nothing, unless it drives them and tDDR is over. */
  sample(time: number): number | undefined {
    return this.driving && this.atLeast("tDDR", time, this.roseAt) ? this.chip.output(time, this.levels.rs) : undefined;
  }

  private fall(time: number, { rs, rw, data }: ParallelLevels): void {
    if (this.roseAt === -Infinity) return;
    this.atLeast("PWEH", time, this.roseAt);
    this.fellAt = time;
    this.wrote = !rw;
    if (rw) return this.chip.endRead(time, rs);
    this.atLeast("tDSW", time, this.dataAt);
    this.chip.write(time, rs, data);
  }

  private changedDuringPulse(time: number): void {
    if (this.floating) return;
    this.journal.report("tAS", time, "RS or RW changed while E was high", this.roseAt - time, this.timing.tAS);
  }

  private atLeast(rule: keyof BusTiming, time: number, since: number): boolean {
    return this.journal.atLeast(rule, time, time - since, this.timing[rule]);
  }
}
