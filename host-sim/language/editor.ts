import { insertion } from "../../build/edits";
import type { Edit } from "../../build/edits";
import type { MemberExpression } from "acorn";

/** Collects edits from the leaves of the tree upwards. */
export class Editor {
  private readonly openings: Edit[] = [];
  private readonly closings: Edit[] = [];
  private readonly replacements: Edit[] = [];

  wrap({ start, end }: { start: number; end: number }, before: string, after = ")"): void {
    if (start === end) return this.replace(start, end, before + after);
    this.openings.push(insertion(start, before));
    this.closings.push(insertion(end, after));
  }

  replace(start: number, end: number, text: string): void {
    (start === end ? this.closings : this.replacements).push({ start, end, text });
  }

  /** Makes `object.key` into the arguments `object, "key"`, and ends with `then` in place of all up to `until`. */
  asArguments({ object, property, computed }: MemberExpression, until: number, then: string): void {
    this.replace(object.end, property.start, computed ? ",(" : ',"');
    this.replace(property.end, until, (computed ? ")" : '"') + then);
  }

  /** At one place, inner wrappings close first and outer ones open first. */
  get edits(): Edit[] {
    return [...this.closings, ...this.openings.toReversed(), ...this.replacements].sort((a, b) => a.start - b.start);
  }
}
