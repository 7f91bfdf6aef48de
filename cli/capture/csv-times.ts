// Which column of a CSV holds the times, and what they count.
import { InputError } from "../../config/errors";
import { isAmbiguous, numberReader } from "./csv-numbers";
import { timeUnit } from "./units";
import type { NumberReader } from "./csv-numbers";

const SECOND = 1e9;
/** A heading in any language that ends in a unit, or the bare word. */
const SAMPLES_OR_UNIT = /^[Ss]amples?$|[[(/ ][mµμunp]?s[\])]?$/;
const HOW_TO_NAME_IT = 'head the column "Time [us]", say, or "Sample" with --rate';

export interface TimeColumn {
  column: number;
  read: NumberReader;
  /** In nanoseconds; none if the file gives no way to know. */
  unit?: number;
  /** What the last written digit counts, in that unit. */
  place: number;
  /** What the user should know of how the unit was chosen. */
  note?: string;
}

export function isTimeHeading(heading: string): boolean {
  return /^(time|t\b|t_)|seconds$/i.test(heading);
}

function countsSamples(heading: string): boolean {
  return /^sample|samples\W*$/i.test(heading);
}

/** As in "Time [ms]", "time_us", "t/µs" and "nanoseconds". */
function namedUnit(heading: string): number | undefined {
  const unit = timeUnit(/(\p{L}+)\P{L}*$/u.exec(heading)?.[1] ?? "");
  if (!unit && /[[(]\s*\S+\s*[\])]/.test(heading) && !countsSamples(heading))
    throw new InputError(`the unit of the column "${heading}" is not one of s, ms, us, ns, ps and samples`);
  return unit;
}

/** Under any heading or none, times are numbers that only rise, and are not just levels. */
function looksLikeTimes(cells: string[]): boolean {
  const read = numberReader(cells);
  const values = cells.map((cell) => read(cell)?.value ?? NaN);
  const rising = values.every((value, row) => value >= (values[row - 1] ?? value));
  return rising && new Set(values).size > 2;
}

function stepsBy(step: number, times: number[]): boolean {
  return times.every((time, row) => time === times[0] + row * step);
}

/** sigrok counts in the largest of s, ms, us, ns and ps that fits in a sample, and drops the rest of each sample. */
function sigrokUnit(times: number[], period: number, named?: number): number | undefined {
  const unit = 1000 ** Math.floor(Math.log10(period) / 3 + 1e-9);
  const step = Math.floor(period / unit + 1e-9);
  const fits = (times[0] === step || stepsBy(step, times)) && times.every((time) => time % step === 0);
  return fits && Math.abs((named ?? unit) / unit - 1) < 1e-9 ? period / step : undefined;
}

function unitOf(heading: string, times: number[], period?: number): Pick<TimeColumn, "unit" | "note"> {
  const named = namedUnit(heading);
  if (!named && countsSamples(heading)) {
    if (period) return { unit: period };
    throw new InputError(`the column "${heading}" counts samples; give their rate, such as --rate 1MHz`);
  }
  const unit = (period && sigrokUnit(times, period, named)) ?? named ?? (stepsBy(1, times) ? period : undefined);
  if (unit) return { unit };
  // No analyser counts in a longer unit, so this guess cannot make a violation up.
  if (!times.every(Number.isInteger))
    return { unit: SECOND, note: `the unit of time is not stated, and is taken as seconds; if not, ${HOW_TO_NAME_IT}` };
  const remedy = period ? HOW_TO_NAME_IT : `give --rate for an export of sigrok's, or ${HOW_TO_NAME_IT}`;
  return { note: `the unit of time (s, ms, us, ns or samples) is not stated, so timing is not judged; ${remedy}` };
}

/** `rows` are the first of the file. */
export function findTimes(headings: string[], rows: string[][], period?: number): TimeColumn | undefined {
  const cellsIn = (column: number): string[] => rows.flatMap((cells) => cells[column] ?? []);
  const column = [
    headings.findIndex(isTimeHeading),
    headings.findIndex((heading, index) => countsSamples(heading) && looksLikeTimes(cellsIn(index))),
    headings.findIndex((heading) => SAMPLES_OR_UNIT.test(heading)),
    rows[0].findIndex((_, index) => looksLikeTimes(cellsIn(index))),
  ].find((index) => index >= 0);
  if (column === undefined) return undefined;
  const read = numberReader(cellsIn(column));
  const numbers = cellsIn(column).flatMap((cell) => read(cell) ?? []);
  const ownUnits = numbers.flatMap(({ suffix }) => timeUnit(suffix) ?? []);
  const place = Math.min(...numbers.map((number) => number.place));
  if (ownUnits.length) return { column, read, place, unit: Math.min(...ownUnits) };
  const times = numbers.map(({ value }) => value);
  const { unit, note } = unitOf(headings[column] ?? "", times, period);
  const doubt = cellsIn(column).every(isAmbiguous)
    ? `the time "${rows[0][column]}" is taken as ${times[0]}; if those are decimals, export another number of them`
    : undefined;
  return { column, read, place, unit, note: note ?? doubt };
}
