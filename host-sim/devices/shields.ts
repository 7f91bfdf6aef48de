// What each key of a keypad shield puts on its analog pin, as a part of the supply.
import type { LadderLevels, LadderName, LadderOptions } from "../../firmware/api";

/** The keys tap a chain of 330, 620, 1k and 3.3k below a pull-up. */
function chainBelow(pullUp: number): LadderLevels {
  const at = (ohms: number): number => ohms / (ohms + pullUp);
  return { right: 0, up: at(330), down: at(950), left: at(1950), select: at(5250) };
}

const SHIELDS: Record<LadderName, LadderLevels> = {
  "dfrobot-1.0": chainBelow(2000),
  clone: chainBelow(3000),
  // Only readings are known of these.
  "dfrobot-1.1": { right: 0, up: 0.2, down: 0.4, left: 0.61, select: 0.81 },
  cytron: { right: 0, up: 1 / 2, down: 2 / 3, left: 3 / 4, select: 4 / 5 },
};

export function ladderLevels({ levels = "dfrobot-1.0" }: LadderOptions): LadderLevels & { none: number } {
  return { none: 1, ...(typeof levels === "string" ? SHIELDS[levels] : levels) };
}
