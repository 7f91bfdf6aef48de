// Mends a display by itself, in steps so short that the program's own timers keep their time.
import { change } from "../../controller/controller";
import { forgive } from "../../controller/forgiving";
import { CGRAM_SIZE, DDRAM_SIZE } from "../../controller/instructions";
import { isIntact } from "../../controller/modes/reading";
import { restoreGlyphs, restoreModes, restoreText, synchronise } from "../../controller/restoring/restore";
import { POWER_UP } from "../../data/timing";
import { optional } from "../../support/optional";
import { CLOSED, RESTORED, WRITTEN, tell } from "../events";
import { watch } from "../watching";
import type { Controller } from "../../controller/chip";
import type { ForgivingBus } from "../../controller/forgiving";
import type { Screen } from "../screen";

/** The bytes of a chip's memories that one step writes, or reads. */
const WRITTEN_AT_ONCE = 8;
const READ_AT_ONCE = 4;
/** Milliseconds between two steps. */
const BREATH = 1;

const checks = optional("part", { rw: isIntact });

/** Where a chip's round has got to. */
interface Round {
  /** Steps so far. The one before step 0 only looks whether the display is there. */
  step: number;
  /** The chip is only being read. */
  reading: boolean;
  /** How long it may still be busy. */
  delay?: number;
}

/** Takes the next step of writing a chip afresh, and returns whether that was the last. */
function rewrite(chip: Controller, round: Round): boolean {
  const at = (round.step - 2) * WRITTEN_AT_ONCE;
  // The rest of the round restores whatever a failed write has left out.
  if (!round.step) chip.unsure = 0;
  change(chip, () => {
    if (!round.step) synchronise(chip, round.delay);
    else if (at < 0) restoreModes(chip);
    else if (at < DDRAM_SIZE) restoreText(chip, at, WRITTEN_AT_ONCE);
    else restoreGlyphs(chip, at - DDRAM_SIZE, WRITTEN_AT_ONCE);
  });
  return at + WRITTEN_AT_ONCE >= DDRAM_SIZE + (chip.cgram ? CGRAM_SIZE : 0);
}

/** Takes the next step of checking a chip, and returns whether that was the last. A mismatch turns it into a rewrite. */
function reread(chip: Controller, round: Round): boolean {
  const at = round.step * READ_AT_ONCE;
  const isRead = at >= DDRAM_SIZE + (chip.cgram ? CGRAM_SIZE : 0);
  // A variant has settings of its own that cannot be read back. Nor can any chip's modes.
  if (isRead && !chip.admit) return change(chip, (bus) => (bus.transfer(chip.functionSet), restoreModes(chip), true));
  if (isRead || !checks.rw(chip, at, READ_AT_ONCE)) {
    round.delay = isRead ? undefined : POWER_UP;
    round.reading = false;
    round.step = -1;
  }
  return false;
}

/** While the display is away the program's writes reach only the copy, from which the timer restores it. */
export function startHealing(screen: Screen, period: number): void {
  const undoings = screen.chips.map((chip) => forgive(chip.bus));
  let index = 0;
  let round: Round | undefined;
  let startedAt = 0;
  let timer: ReturnType<typeof setTimeout>;

  /** Returns whether the chip's round is over. */
  function advance(chip: Controller): boolean {
    const bus = chip.bus as ForgivingBus;
    // A backpack may be readable too, but is read unasked only if it was told to await the busy flag.
    const current = (round ||= { step: -1, reading: !!bus.finish && !bus.away && !chip.unsure });
    let isOver = true;
    try {
      bus.insist(() => (isOver = current.step >= 0 && (current.reading ? reread : rewrite)(chip, current)));
    } catch (_) {
      // It is away, and is tried again in the next round.
    }
    current.step++;
    return isOver;
  }

  function heal(): void {
    if (!index && !round) startedAt = getTime();
    // First, so that Ctrl-C or a lack of memory in the step does not end the healing.
    timer = setTimeout(heal, BREATH);
    if (advance(screen.chips[index])) {
      round = undefined;
      index = (index + 1) % screen.chips.length;
    }
    if (index || round) return tell(screen, WRITTEN);
    // A fault just after a round has begun is mended by the end of the next, which must be within the period.
    const took = Math.abs(getTime() - startedAt) * 1000;
    clearTimeout(timer);
    timer = setTimeout(heal, Math.max(period - 3 * took, period / 4));
    tell(screen, RESTORED);
  }

  timer = setTimeout(heal, period / 2);
  const unwatch = watch(screen, (event) => {
    if (event != CLOSED) return;
    clearTimeout(timer);
    unwatch();
    screen.chips.forEach((chip, index) => (chip.unsure ||= +!!undoings[index]()));
  });
}
