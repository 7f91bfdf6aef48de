// What a display has been told, and what it would have punished. Times are in nanoseconds.

export type Rule =
  "tcycE" | "PWEH" | "tAS" | "tAH" | "tDSW" | "tH" | "tDDR" | "busy" | "contention" | "DL" | "shift" | "light";

export interface Violation {
  rule: Rule;
  time: number;
  /** Both are 0 for a rule that is not about a duration. */
  measured: number;
  limit: number;
  message: string;
}

export interface Operation {
  time: number;
  /** 1 for a 40x4 panel's lower half. */
  chip: number;
  kind: "instruction" | "data" | "read";
  byte: number;
  /** What it did, if not what it would on an HD44780. */
  meaning?: string;
}

/** A long run keeps only its first violations and its latest operations. */
const KEPT = 2000;
/** Floating-point noise, far below any limit. */
const EPSILON = 0.05;

const SUBJECTS: Record<Exclude<Rule, "contention" | "DL" | "shift" | "light">, string> = {
  tcycE: "E rose again after",
  PWEH: "E was high for",
  tAS: "RS and RW were steady before E rose for",
  tAH: "RS and RW were held after E fell for",
  tDSW: "the data was steady before E fell for",
  tH: "the data was held after E fell for",
  tDDR: "the data was read after E had been high for",
  busy: "a transfer was lost: it came after",
};

export function formatTime(nanoseconds: number): string {
  const [scale, unit] = (
    [
      [1e9, "s"],
      [1e6, "ms"],
      [1e3, "us"],
    ] as const
  ).find(([size]) => nanoseconds >= size) ?? [1, "ns"];
  return `${Number((nanoseconds / scale).toFixed(3))} ${unit}`;
}

export class Journal {
  readonly violations: Violation[] = [];
  violationCount = 0;
  readonly operations: Operation[] = [];
  readonly counts = { instruction: 0, data: 0, read: 0 };
  /** Rules that the sample period could neither prove nor refute at some point. */
  readonly undecided = new Set<Rule>();
  /** How far any measured time may be from the truth: a recording's sample period. */
  resolution = 0;
  onOperation?: (operation: Operation) => void;
  onViolation?: (violation: Violation) => void;

  record(operation: Operation): void {
    this.counts[operation.kind]++;
    if (this.operations.push(operation) >= 2 * KEPT) this.operations.splice(0, KEPT);
    this.onOperation?.(operation);
  }

  report(rule: Rule, time: number, message: string, measured = 0, limit = 0): void {
    const violation = { rule, time, measured, limit, message };
    if (this.violationCount++ < KEPT) this.violations.push(violation);
    this.onViolation?.(violation);
  }

  /** Judges a duration against its minimum, and returns false if it is certainly too short. */
  atLeast(rule: keyof typeof SUBJECTS, time: number, measured: number, limit: number, cause = "the chip"): boolean {
    if (measured - this.resolution >= limit - EPSILON || limit === 0) return true;
    if (this.resolution > 0 && measured + this.resolution > limit) {
      this.undecided.add(rule);
      return true;
    }
    this.report(
      rule,
      time,
      `${SUBJECTS[rule]} ${formatTime(measured)}, and ${cause} needs ${formatTime(limit)}`,
      measured,
      limit,
    );
    return false;
  }
}
