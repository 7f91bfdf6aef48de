// What `sim` and `replay` end with.
import fs from "node:fs";
import { isApproximated } from "./dots";
import { drawPng } from "./png";
import { drawGlass } from "./terminal";
import { describeVerdict } from "./words";
import type { Glass } from "../../host-sim/display/glass";

export interface ReportFlags {
  json?: boolean;
  png?: string;
}

/** Prints the glass and the verdict, and returns the exit status. `extra` goes into the JSON. */
export function report(glass: Glass, { json, png }: ReportFlags, extra: object = {}): number {
  const { journal } = glass.display;
  if (png) {
    fs.writeFileSync(png, drawPng(glass));
    if (isApproximated(glass.rom))
      console.error(`note: the picture's dots for the ${glass.rom} ROM are borrowed from other fonts`);
  }
  const { rows, codes } = glass;
  // Only a coloured or dimmed light is worth a mention.
  const light = /^#(ffffff|000000)$/.test(glass.light) ? undefined : glass.light;
  const picture = drawGlass(glass) + (light ? `\nBacklight: ${light}` : "");
  if (json) console.log(JSON.stringify({ rows, codes, light, violations: journal.violations, ...extra }));
  // A run that was cut short has not shown that there are no violations.
  else if ("error" in extra && !journal.violationCount) console.log(picture);
  else console.log(`${picture}\n${describeVerdict(journal)}`);
  return journal.violationCount ? 1 : 0;
}
