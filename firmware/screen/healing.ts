import { forgiving } from "../controller/forgiving";
import { isIntact } from "../controller/reading";
import { recover, restoreModes } from "../controller/restore";
import { POWER_UP } from "../data/timing";
import { CLOSED, RESTORED } from "./events";
import { watch } from "./watching";
import type { ForgivingBus } from "../controller/forgiving";
import type { Controller } from "../controller/chip";
import type { Screen } from "./screen";

/** A display that can be read is checked in this many parts, so that no one check holds the program for long. */
const PARTS = 4;

function check(chip: Controller, part: number): void {
  const bus = chip.bus as ForgivingBus;
  // A backpack may be readable too, but is read unasked only if it was told to await the busy flag.
  const readable = bus.finish && !bus.away;
  try {
    bus.insist(() => {
      if (!readable) recover(chip);
      else if (!isIntact(chip, part, PARTS)) recover(chip, POWER_UP);
      // A variant has settings of its own that cannot be read back.
      else if (!part && chip.admit) recover(chip);
      else if (!part) chip.change(() => (bus.transfer(chip.functionSet), restoreModes(chip)));
    });
  } catch (_) {
    // It is away, and is tried again next time.
  }
}

/** While the display is away the program's writes reach only the copy, from which the timer restores it. */
export function startHealing(screen: Screen, period: number): void {
  const wired = screen.chips.map((chip) => chip.bus);
  let part = 0;
  screen.chips.forEach((chip) => (chip.bus = forgiving(chip.bus)));

  const timer = setInterval(
    () => {
      screen.chips.forEach((chip) => check(chip, part));
      part = (part + 1) % PARTS;
      screen.tell(RESTORED);
    },
    wired[0].finish ? period / PARTS : period,
  );

  const unwatch = watch(screen, (event) => {
    if (event != CLOSED) return;
    clearInterval(timer);
    unwatch();
    screen.chips.forEach((chip, index) => {
      if ((chip.bus as ForgivingBus).away) chip.unsure = true;
      chip.bus = wired[index];
    });
  });
}
