// What `sim --usage` prints.
import type { Usage } from "../../host-sim/cost/ledger";

const TASKS_SHOWN = 8;

const share = (used: number, total: number, unit: string): string =>
  `${used} of ${total} ${unit} (${Math.round((100 * used) / total)}%)`;

export function describeUsage({ storage, ram, tasks }: Usage): string {
  const shown = tasks.slice(0, TASKS_SHOWN);
  const width = Math.max(...shown.map(({ at }) => at.length));
  return [
    `Storage   ${share(storage.used, storage.total, "bytes")}`,
    `Peak RAM  ${share(ram.peak, ram.total, "blocks")}`,
    tasks.length ? "Longest tasks:" : "No timer, watch or port has called the program.",
    ...shown.map(
      ({ at, count, longestMs }) =>
        `  ${at.padEnd(width)}  ${longestMs.toFixed(1).padStart(7)} ms  ${count === 1 ? "once" : `in ${count} calls`}`,
    ),
  ].join("\n");
}
