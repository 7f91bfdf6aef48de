import { isIntact, restore, restoreModes } from "../controller/restore";
import { POWER_UP } from "../data/timing";
import type { Controller } from "../controller/controller";
import type { Screen } from "./screen";

/** A display that can be read is checked in this many parts, so that no one check holds the program for long. */
const PARTS = 4;

type Action = (...args: never[]) => void;

export function refresh(screen: Screen): void {
  // The supply may have come back this instant.
  screen.chips.forEach((chip) => restore(chip, POWER_UP));
  if (screen.park) screen.park();
}

function check(chip: Controller, part: number): void {
  if (chip.bus.broken || !chip.bus.fetch) return restore(chip);
  if (!isIntact(chip, part, PARTS)) restore(chip, POWER_UP);
  else if (!part) restoreModes(chip);
}

export function startHealing(screen: Screen, period: number): void {
  let checking = false;
  let part = 0;

  /** While the display is away the program's writes reach only the copy, from which the timer restores it. */
  function forgiving<A extends Action>(chip: Controller, action: A): A {
    return ((a: never, b: never) => {
      if (checking || !screen.healer) return action(a, b);
      if (chip.bus.broken) return;
      try {
        if (chip.bus.present) chip.bus.present();
        action(a, b);
      } catch (_) {
        chip.bus.broken = true;
      }
    }) as A;
  }

  screen.chips.forEach((chip) => {
    const bus = chip.bus;
    bus.wary = true;
    // A transfer can fail only on a bus that can tell.
    if (bus.present || bus.fetch) bus.transfer = forgiving(chip, bus.transfer);
    if (bus.finish) bus.finish = forgiving(chip, bus.finish);
    if (bus.present) bus.light = bus.light && forgiving(chip, bus.light);
  });

  screen.healer = setInterval(
    () => {
      checking = true;
      screen.chips.forEach((chip) => {
        try {
          check(chip, part);
        } catch (_) {
          chip.bus.broken = true;
        }
      });
      checking = false;
      part = (part + 1) % PARTS;
      if (screen.park) screen.park();
    },
    screen.chips[0].bus.fetch ? period / PARTS : period,
  );
}

export function stopHealing(screen: Screen): void {
  clearInterval(screen.healer);
  screen.healer = undefined;
}
