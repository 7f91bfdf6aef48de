// Counts the violations of a run, by rule and by the lines of the program that led to them.
import { describeViolation } from "../render/words";
import type { Violation } from "../../host-sim/display/journal";

const MOST_GROUPS = 100;

export class ViolationGroups {
  count = 0;
  private readonly groups = new Map<string, { first: Violation; place: string; count: number }>();

  /** `places` go from the line that broke the rule out through its callers. */
  add(violation: Violation, places: string[]): void {
    const place = places.join(", called from ");
    const key = `${violation.rule} ${place}`;
    const group = this.groups.get(key) ?? { first: violation, place, count: 0 };
    this.groups.set(key, group);
    group.count++;
    this.count++;
  }

  get lines(): string[] {
    const lines = [...this.groups.values()].slice(0, MOST_GROUPS).map(({ first, place, count }) => {
      const notes = [place, count > 1 && `${count} times`].filter(Boolean).join(", ");
      return describeViolation(first) + (notes && ` (${notes})`);
    });
    const unlisted = this.groups.size - lines.length;
    return unlisted ? [...lines, `and ${unlisted} more kinds`] : lines;
  }
}
