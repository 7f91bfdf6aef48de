// Plays what a hand does on the page in the order, and at the pace, at which it was done. The board's time may have
// stood still meanwhile, in a pause or on a slow computer.
import type { Agenda } from "../../host-sim/board/agenda";

/** In milliseconds. No driver can tell a longer rest from this one. */
const LONGEST_REST = 300;

export class Gestures {
  /** The latest: when it was made in real time, when it begins on the board, and how long it needs. In milliseconds. */
  private last = { madeAt: -Infinity, begins: -Infinity, needs: 0 };

  constructor(
    private readonly agenda: Agenda,
    /** While a switch is held, the time between two gestures counts in full. */
    private readonly isHolding: () => boolean,
  ) {}

  /** The next one begins at least `needs` milliseconds after this one. */
  add(needs: number, begin: () => void): void {
    const madeAt = performance.now();
    const rest = Math.min(madeAt - this.last.madeAt, this.isHolding() ? Infinity : LONGEST_REST);
    const begins = Math.max(this.agenda.now / 1e6, this.last.begins + Math.max(this.last.needs, rest));
    this.last = { madeAt, begins, needs };
    this.agenda.add(begins * 1e6, begin);
  }
}
