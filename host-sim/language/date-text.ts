// Dates as text, both ways. A Date of Node's stands for the clock on the wall, and is read by its UTC methods.
import { textToFloat } from "./numbers";
import { MINUTE } from "./time-zone";
import type { TimeZone } from "./time-zone";

const DAYS = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const padded = (value: number, length = 2): string => String(value).padStart(length, "0");
const timeOfDay = (wall: Date): string => wall.toISOString().slice(-13, -5);

function zoneText(minutes: number): string {
  return (minutes < 0 ? "-" : "+") + padded(Math.trunc(Math.abs(minutes) / 60)) + padded(Math.abs(minutes) % 60);
}

export function localText(wall: Date, zone: number): string {
  const day = `${DAYS[wall.getUTCDay()]} ${MONTHS[wall.getUTCMonth()]} ${wall.getUTCDate()} ${wall.getUTCFullYear()}`;
  return `${day} ${timeOfDay(wall)} GMT${zoneText(zone)}`;
}

export const utcText = (wall: Date): string => wall.toUTCString().replace(", 0", ", ");
export const localIsoText = (wall: Date, zone: number): string => wall.toISOString().replace("Z", zoneText(zone));

/** Like Date.UTC, but the years 0 to 99 are themselves, and the time of day wraps round at 32 bits. */
export function wallTime([year, month, day, ...time]: number[]): number {
  const [hours = 0, minutes = 0, seconds = 0, milliseconds = 0] = time;
  return (
    new Date(0).setUTCFullYear(year, month, day) +
    ((Math.imul(hours * 60 + minutes, MINUTE) + seconds * 1000 + milliseconds) | 0)
  );
}

const MONTH = `(?<month>${MONTHS.join("|")})\\w*`;
/** A zone counts only after the seconds. */
const TIME = String.raw`(?<hours>\d+)(:(?<minutes>\d+)(:(?<seconds>\d+(\.\d*)?) *(?<utc>(GMT|Z)\b)? *((?<sign>[-+])(?<zone>\d+)(:(?<zoneMinutes>\d+))?)?)?)?`;
const FORMS = [
  String.raw`(?<year>\d+)-(?<month>\d+)-(?<day>\d+)( *T${TIME})?`,
  String.raw`${MONTH} +(?<day>\d+) *, *(?<year>\d+)( +${TIME})?`,
  String.raw`(${DAYS.join("|")}) *, *(?<day>\d+) +${MONTH} +(?<year>\d+)( +${TIME})?`,
].map((form) => new RegExp(`^\\s*${form}`));

/** Text in none of the three forms is the start of 1970, not NaN. With no zone, even a bare date is local. */
export function parseDate(text: string, timeZone: TimeZone): number {
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts) return timeZone.fromLocal(0);
  const { year, month, day, hours = 0, minutes = 0, seconds = "0", utc, sign, zone, zoneMinutes = 0 } = parts;
  const monthIndex = MONTHS.includes(month) ? MONTHS.indexOf(month) : Number(month) - 1;
  const wall = wallTime([year, monthIndex, day, hours, minutes].map(Number)) + Math.trunc(textToFloat(seconds) * 1000);
  if (!sign) return utc ? wall : timeZone.fromLocal(wall);
  const east =
    zone.length === 4 ? Number(zone.slice(0, 2)) * 60 + Number(zone.slice(2)) : Number(zone) * 60 + Number(zoneMinutes);
  return wall - (sign === "-" ? -east : east) * MINUTE;
}
