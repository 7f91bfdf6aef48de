import type { Bus } from "../bus/bus";

/** A bus to a display that may go away. While it is away, nothing is sent and nothing throws. */
export interface ForgivingBus extends Bus {
  /** Something has failed, and no `insist` has succeeded since. */
  away?: boolean;
  /** Runs work in which a failure throws after all. */
  insist: (work: () => void) => void;
}

/** Seconds for which a display that has taken a write is trusted to be there still. */
const TRUSTED = 0.02;

/** Makes a bus forgiving. Returns a function that undoes that, and tells whether the display was away. */
export function forgive(wired: Bus): () => boolean | undefined {
  const bus = wired as ForgivingBus;
  const present = bus.present;
  let insisting = false;
  let ended = false;
  let writtenAt = -1;

  /** Looking takes milliseconds, and a write that nothing answers over a second. */
  function guarded(work: (first: unknown, second: unknown) => void, first?: unknown, second?: unknown): void {
    if (present && (bus.away || Math.abs(getTime() - writtenAt) > TRUSTED)) present();
    work(first, second);
    writtenAt = getTime();
  }

  function forgiven<Action>(action: Action): Action {
    const act = action as (first: unknown, second: unknown) => void;
    return (action &&
      ((first: unknown, second: unknown) => {
        if (insisting || ended) return act(first, second);
        if (bus.away) return;
        try {
          guarded(act, first, second);
        } catch (_) {
          bus.away = true;
        }
      })) as Action;
  }

  bus.transfer = forgiven(bus.transfer);
  bus.strobe = forgiven(bus.strobe);
  bus.finish = forgiven(bus.finish);
  bus.release = forgiven(bus.release);
  bus.light = forgiven(bus.light);
  bus.present = forgiven(present);
  bus.insist = (work) => {
    let failed = (insisting = true);
    try {
      guarded(work);
      failed = false;
    } finally {
      insisting = false;
      bus.away = failed;
    }
  };
  return () => {
    const away = bus.away;
    ended = true;
    (bus as Partial<ForgivingBus>).insist = bus.away = undefined;
    return away;
  };
}
