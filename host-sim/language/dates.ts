// Espruino's Date: an object with the milliseconds in `ms`, and no UTC methods.
import { localIsoText, localText, parseDate, utcText, wallTime } from "./date-text";
import { install } from "./realm";
import { MINUTE } from "./time-zone";
import { toInt } from "./values";
import type { Realm } from "./realm";
import type { TimeZone } from "./time-zone";

/** From the largest down. A setter also takes the smaller fields of its own half, the date or the time. */
const FIELDS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"] as const;
const DATE_FIELDS = 3;

interface BoardDate {
  ms: number;
}

/** A Pico's dates start in 1500, and Node's end long before any board's. */
function inRange(ms: number): number {
  if (ms < Date.UTC(1500, 0) || ms > 8.64e15) throw new Error("Date out of bounds");
  return ms;
}

export function createDate(realm: Realm, now: () => number, timeZone: TimeZone): unknown {
  const zoneOf = ({ ms }: BoardDate): number => timeZone.minutesAt(ms);
  const utcOf = ({ ms }: BoardDate): Date => new Date(ms || 0);
  const wallOf = (date: BoardDate): Date => new Date((date.ms || 0) + zoneOf(date) * MINUTE);
  const parse = (text: unknown): number => (typeof text === "string" ? parseDate(text, timeZone) : 0);

  function timeFrom(values: unknown[]): number {
    if (values.length === 0) return now();
    // A day that is left out is 0, the last of the month before.
    if (values.length > 1) return timeZone.fromLocal(wallTime(FIELDS.map((_field, index) => toInt(values[index]))));
    const [value] = values;
    if (typeof value === "string") return parse(value);
    if (typeof value === "number" || typeof value === "boolean") return Number(value);
    const type = value === undefined || value === null ? String(value) : "Object";
    throw new TypeError(`Variables of type ${type} are not supported in date constructor`);
  }

  function set(date: BoardDate, first: number, values: unknown[]): number {
    const wall = wallOf(date);
    const end = first < DATE_FIELDS ? DATE_FIELDS : FIELDS.length;
    const fields = FIELDS.map((field, index) => {
      const value = values[index - first];
      return index === first || (index < end && typeof value === "number") ? toInt(value) : wall[`getUTC${field}`]();
    });
    // Espruino decides on summer time by the zone that the date had before.
    const local = wallTime(fields);
    return (date.ms = local - timeZone.minutesAt(local - zoneOf(date) * MINUTE, true) * MINUTE);
  }

  const methods: Record<string, (date: BoardDate, ...values: unknown[]) => unknown> = {
    getTime: ({ ms }) => ms,
    valueOf: ({ ms }: BoardDate) => ms,
    setTime: (date, ms) => (date.ms = inRange(Number(ms))),
    getDay: (date) => wallOf(date).getUTCDay(),
    getTimezoneOffset: (date) => 0 - zoneOf(date),
    getIsDST: ({ ms }) => Number(timeZone.isSummer(ms)),
    toString: (date: BoardDate) => localText(wallOf(date), zoneOf(date)),
    toUTCString: (date) => utcText(utcOf(date)),
    toISOString: (date) => utcOf(date).toISOString(),
    toJSON: (date) => utcOf(date).toISOString(),
    toLocalISOString: (date) => localIsoText(wallOf(date), zoneOf(date)),
  };
  FIELDS.forEach((field, index) => {
    methods[`get${field}`] = (date) => wallOf(date)[`getUTC${field}`]();
    methods[`set${field}`] = (date, ...values) => set(date, index, values);
  });

  function constructor(...values: unknown[]): BoardDate {
    return Object.assign(Object.create(constructor.prototype as object) as object, { ms: inRange(timeFrom(values)) });
  }
  Object.setPrototypeOf(constructor, realm.Function.prototype);
  Object.setPrototypeOf(constructor.prototype, realm.Object.prototype);
  install(constructor, { now, parse });
  for (const [name, method] of Object.entries(methods)) {
    install(constructor.prototype as object, {
      [name](this: BoardDate, ...values: unknown[]) {
        return method(this, ...values);
      },
    });
  }
  return constructor;
}
