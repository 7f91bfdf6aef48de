// Switch contacts, which bounce as they close and as they open.
import { seededRandom } from "../board/clock";
import type { Agenda } from "../board/agenda";
import type { Wire } from "../board/pins";

/** Each bounce, and each gap between two, lasts from one to three times this. */
const BOUNCE = 100_000;
const FEWEST_BOUNCES = 2;

/** Closes or opens a switch. */
export type Contact = (closed: boolean) => void;

/** A switch that pulls a wire away from the level at which it rests. */
export function across(wire: Wire): Contact {
  const { outside } = wire;
  // That level is found afresh each time, since the program may set its pull-up while the switch is closed.
  function away(): boolean {
    wire.outside = outside;
    const { level } = wire;
    wire.outside = away;
    return !level;
  }
  return (closed) => wire.connect(closed ? away : outside);
}

export class Contacts {
  private readonly random: () => number;

  constructor(
    private readonly agenda: Agenda,
    seed = 0,
  ) {
    this.random = seededRandom(seed);
  }

  /** From `time` on, goes to and fro for under 2 ms, and ends with `to`. */
  bounce(time: number, to: () => void, fro: () => void): void {
    const bounces = FEWEST_BOUNCES + Math.floor(this.random() * 2);
    for (let move = 0; move <= 2 * bounces; move++, time += BOUNCE * (1 + 2 * this.random()))
      this.agenda.add(time, move % 2 ? fro : to);
  }
}
