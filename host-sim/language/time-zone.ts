// A board's time zone, which is UTC until E.setTimeZone or E.setDST says otherwise. The host's never comes into it.

export const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
/** The week that stands for the last of a month. */
const LAST = 4;

/** When the clocks change in a year, as if local time were UTC. */
function changeIn(year: number, [week, weekday, month, daysAfter, minutes]: number[]): number {
  const first = new Date(Date.UTC(year, week === LAST ? month + 1 : month, 1));
  const days = ((weekday - first.getUTCDay() + 7) % 7) + (week === LAST ? -7 : 7 * week);
  return first.getTime() + (days + daysAfter) * DAY + minutes * MINUTE;
}

export class TimeZone {
  /** Minutes east of Greenwich. */
  private standard = 0;
  private summer?: { extra: number; start: number[]; end: number[] };

  setHours(hours: number): void {
    this.standard = Math.trunc(hours * 60) || 0;
    this.summer = undefined;
  }

  /** Takes the twelve numbers of E.setDST. With no extra minutes, the board goes back to UTC. */
  setRules(rules: number[]): void {
    if (rules.length !== 12) throw new Error("Unexpected arguments");
    const [extra, standard] = rules;
    this.standard = extra ? standard : 0;
    this.summer = extra ? { extra, start: rules.slice(2, 7), end: rules.slice(7) } : undefined;
  }

  /** With `isLocal`, the time is what the clock on the wall shows. */
  isSummer(time: number, isLocal = false): boolean {
    if (!this.summer) return false;
    const year = new Date(time).getUTCFullYear();
    const start = changeIn(year, this.summer.start) - (isLocal ? 0 : this.standard * MINUTE);
    const end = changeIn(year, this.summer.end) - (isLocal ? 0 : (this.standard + this.summer.extra) * MINUTE);
    return start < end ? time >= start && time < end : time >= start || time < end;
  }

  minutesAt(time: number, isLocal = false): number {
    return this.standard + (this.isSummer(time, isLocal) ? this.summer!.extra : 0);
  }

  fromLocal(local: number): number {
    return local - this.minutesAt(local, true) * MINUTE;
  }
}
