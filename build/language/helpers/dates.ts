// Dates in UTC, and dates from text.

/** Years are counted from March, so that the leap day comes last. */
export function Date_UTC(year: number, month = 0, day = 1, hours = 0, minutes = 0, seconds = 0, ms = 0): number {
  const months = year * 12 + month - 2;
  year = Math.floor(months / 12);
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  const days = year * 365 + leapDays + Math.floor(((months % 12) * 153 + 2) / 5) + day - 719469;
  return ((days * 24 + hours) * 60 + minutes) * 60000 + seconds * 1000 + ms;
}

const numbersIn = (text: string): number[] => text.match(/\d+/g)!.map((digits) => parseInt(digits, 10));

/** From the year down to the milliseconds. */
function utcFields(date: Date): number[] {
  const fields = numbersIn(date.toISOString());
  fields[1]--;
  return fields;
}

function setUtc(date: Date, first: number, values: number[]): number {
  const fields = utcFields(date);
  values.forEach((value, at) => value !== undefined && (fields[first + at] = Math.floor(value)));
  return date.setTime(Date_UTC.apply(date, fields as [number]));
}

export const method_getUTCFullYear = (date: Date): number => utcFields(date)[0];
export const method_getUTCMonth = (date: Date): number => utcFields(date)[1];
export const method_getUTCDate = (date: Date): number => utcFields(date)[2];
export const method_getUTCHours = (date: Date): number => utcFields(date)[3];
export const method_getUTCMinutes = (date: Date): number => utcFields(date)[4];
export const method_getUTCSeconds = (date: Date): number => date.getSeconds();
export const method_getUTCMilliseconds = (date: Date): number => date.getMilliseconds();
export const method_getUTCDay = (date: Date): number => ((Math.floor(date.getTime() / 86400000) % 7) + 11) % 7;
export const method_setUTCFullYear = (date: Date, ...values: number[]): number => setUtc(date, 0, values);
export const method_setUTCMonth = (date: Date, ...values: number[]): number => setUtc(date, 1, values);
export const method_setUTCDate = (date: Date, ...values: number[]): number => setUtc(date, 2, values);
export const method_setUTCHours = (date: Date, ...values: number[]): number => setUtc(date, 3, values);
export const method_setUTCMinutes = (date: Date, ...values: number[]): number => setUtc(date, 4, values);
export const method_setUTCSeconds = (date: Date, ...values: number[]): number => setUtc(date, 5, values);
export const method_setUTCMilliseconds = (date: Date, ...values: number[]): number => setUtc(date, 6, values);

/** The year, the month from 1, and the day, of 2024-03-05, 3/5/2024, Mar 5 2024 or 5 March 2024. */
function dayIn(text: string): number[] {
  const months = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC";
  const name = new RegExp(months).exec(text);
  // eslint-disable-next-line no-useless-escape -- Espruino ends a pattern at a bare slash.
  const numbers = name || /^[-\d\/.]+[T, ]*$/.test(text) ? numbersIn(text) : [];
  if (numbers[0] < 32) numbers.unshift(numbers.pop()!);
  if (name) numbers.splice(1, 0, months.indexOf(name[0]) / 4 + 1);
  return numbers.concat(1, 1);
}

/** Espruino's own takes what it cannot read for 1970, and misses a zone that has no seconds before it. */
export function Date_parse(given: unknown): number {
  const text = ("" + given).trim().toUpperCase();
  const time = /(\d+):(\d\d):*([\d.]*) *(.*)/.exec(text);
  const day = dayIn(time ? text.slice(0, time.index) : text);
  // A bare date is UTC if it is written the ISO way.
  let zone = time ? time[4] : /^\d\d\d\d[-\d]*$/.test(text) ? "Z" : "";
  let hours = time ? parseInt(time[1], 10) : 0;
  const minutes = time ? parseInt(time[2], 10) : 0;
  const ms = time ? Math.floor((time[3] as never) * 1000 + 0.001) : 0;
  if (/^[AP]M/.test(zone)) {
    hours = (hours % 12) + (zone[0] === "P" ? 12 : 0);
    zone = zone.slice(2).trim();
  }
  const isDay = day[0] > 1499 && day[0] < 1e4 && day[1] && day[1] < 13 && day[2] && day[2] < 32;
  if (!isDay || hours > 24 || minutes > 59 || ms >= 60000) return NaN;
  if (!zone) return new Date(day[0], day[1] - 1, day[2], hours, minutes, 0, ms).getTime();
  const offset = /([-+])(\d\d):*(\d*)/.exec(zone);
  if (!offset && !/Z$|GMT|UTC/.test(zone)) return NaN;
  const east = offset ? parseInt(offset[1] + (parseInt(offset[2], 10) * 60 + parseInt("0" + offset[3], 10)), 10) : 0;
  return Date_UTC(day[0], day[1] - 1, day[2], hours, minutes - east, 0, ms);
}

/** The one argument of `new Date`. */
export const timeOf = (value: unknown): number =>
  typeof value === "string" ? Date_parse(value) : (value as number) * 1;

/** Espruino keeps a fraction of a millisecond, and shows a date that is none as the start of 1970. */
export function dateAt(time: number): Date {
  const date = new Date(Math.floor(time));
  if (time === time) return date;
  const own = date as unknown as Record<string, unknown>;
  "FullYear Month Date Day Hours Minutes Seconds Milliseconds"
    .split(" ")
    .forEach((field) => (own["get" + field] = () => NaN));
  own.toString = own.toUTCString = () => "Invalid Date";
  own.toJSON = () => null;
  own.toISOString = () => {
    throw new Error("Invalid time value");
  };
  own.setTime = (later: number) => {
    Object.keys(own).forEach((key) => delete own[key]);
    return date.setTime(later);
  };
  return date;
}

/** Sets the fields from `first` on, where 0 is the hours. Whole days are kept out of Espruino's 32-bit sum. */
export function setClock(date: Date, first: number, values: number[]): number {
  const setter = ["setHours", "setMinutes", "setSeconds", "setMilliseconds"][first] as "setHours";
  if (!(date instanceof Date)) return (date as Date)[setter].apply(date, values as [number]);
  const fields = [date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()];
  values.forEach((value, at) => (fields[first + at] = value - (value % 1)));
  const time = ((fields[0] * 60 + fields[1]) * 60 + fields[2]) * 1000 + fields[3];
  const days = Math.floor(time / 86400000);
  if (days) date.setDate(date.getDate() + days);
  return date.setHours(0, 0, 0, time - days * 86400000);
}

export const twoDigitDay = (text: string): string => text.replace(/ (\d) /, " 0$1 ");

/** Any other value is left to the sum that it is in. */
export const dateText = (value: unknown): unknown => (value instanceof Date ? twoDigitDay(value.toString()) : value);
