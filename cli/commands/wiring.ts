import fs from "node:fs";
import { setupFrom } from "../project";
import { wiringOf } from "../wiring";
import type { SetupFlags } from "../project";

export function wiring(flags: SetupFlags & { svg?: string }): number {
  const { table, svg } = wiringOf(setupFrom(flags));
  if (flags.svg) fs.writeFileSync(flags.svg, svg);
  console.log(table);
  return 0;
}
