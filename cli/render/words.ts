// Instructions and violations, in words.
import { hex } from "../../config/hex";
import { describeInstruction } from "../../host-sim/display/describe";
import { formatTime } from "../../host-sim/display/journal";
import { romCharacter } from "../../host-sim/display/roms";
import type { RomName } from "../../firmware/api";
import type { Journal, Operation, Violation } from "../../host-sim/display/journal";

const LONGEST_RUN = 40;
const VIOLATIONS_LISTED = 10;

/** Turns operations into lines, with a run of data on one. */
export class Transcript {
  private run: Operation[] = [];

  constructor(
    private readonly rom: RomName,
    private readonly onLine: (line: string) => void,
  ) {}

  add(operation: Operation): void {
    const [first] = this.run;
    if (
      first &&
      (first.kind !== operation.kind ||
        operation.meaning ||
        first.chip !== operation.chip ||
        this.run.length === LONGEST_RUN)
    )
      this.end();
    this.run.push(operation);
    if (operation.kind === "instruction" || operation.meaning) this.end();
  }

  end(): void {
    const [first] = this.run;
    if (!first) return;
    const spell = ({ byte }: Operation): string =>
      byte >= 0x20 && (byte === 0x20 || romCharacter(this.rom, byte) !== " ")
        ? romCharacter(this.rom, byte)
        : `\\x${hex(byte)}`;
    const what =
      first.kind === "instruction" || first.meaning
        ? `${hex(first.byte)} ${first.meaning ?? describeInstruction(first.byte)}`
        : `   ${first.kind === "data" ? "Write" : "Read"} "${this.run.map(spell).join("")}"`;
    this.onLine(`${(first.time / 1e6).toFixed(3).padStart(10)} ms  ${what}${first.chip ? " (E2)" : ""}`);
    this.run = [];
  }
}

export function describeViolation({ rule, time, message }: Violation): string {
  return `${rule} at ${formatTime(time)}: ${message}`;
}

export function describeVerdict({ violations, violationCount, undecided, resolution }: Journal): string {
  const lines = violations.slice(0, VIOLATIONS_LISTED).map((violation) => `  ${describeViolation(violation)}`);
  if (violationCount > VIOLATIONS_LISTED) lines.push(`  and ${violationCount - VIOLATIONS_LISTED} more`);
  if (undecided.size)
    lines.push(`A sample every ${formatTime(resolution)} is too coarse to judge ${[...undecided].join(", ")}.`);
  return [
    violationCount ? `${violationCount} violation${violationCount > 1 ? "s" : ""}:` : "No violations.",
    ...lines,
  ].join("\n");
}
