import type { Bus } from "../bus/bus";

/** A bus to a display that may go away. While it is away, nothing is sent and nothing throws. */
export interface ForgivingBus extends Bus {
  /** Something has failed, and no `insist` has succeeded since. */
  away?: boolean;
  /** Runs work in which a failure throws after all. */
  insist: (work: () => void) => void;
}

export function forgiving(wired: Bus): ForgivingBus {
  let insisting = false;
  const bus = {
    __proto__: wired,
    insist(work: () => void) {
      bus.away = insisting = true;
      try {
        work();
        bus.away = false;
      } finally {
        insisting = false;
      }
    },
  } as unknown as ForgivingBus;

  function forgiven<Action>(action: Action): Action {
    const act = action as (first: unknown, second: unknown) => void;
    return (action &&
      ((first: unknown, second: unknown) => {
        if (insisting) return act.call(wired, first, second);
        if (bus.away) return;
        try {
          // Looking takes milliseconds, and a write that nothing answers seconds.
          if (wired.present) wired.present();
          act.call(wired, first, second);
        } catch (_) {
          bus.away = true;
        }
      })) as Action;
  }

  bus.transfer = forgiven(wired.transfer);
  bus.strobe = forgiven(wired.strobe);
  bus.finish = forgiven(wired.finish);
  bus.release = forgiven(wired.release);
  bus.light = forgiven(wired.light);
  bus.present = forgiven(wired.present);
  return bus;
}
