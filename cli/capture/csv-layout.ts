// How a CSV export is laid out: its delimiter, its channels, and where its times come from.
import { parse } from "csv-parse/sync";
import { InputError } from "../../config/errors";
import { textLines } from "./text-file";
import { MOST_CHANNELS, statedPeriod, timeUnit } from "./units";

const MOST_LINES_BEFORE_DATA = 1000;
const DELIMITERS = ["\t", ";", ",", "|", " "];

export interface CsvLayout {
  delimiter: string;
  /** The lines before the first row of samples. */
  preamble: number;
  /** A name for every column, that of the times too. */
  columns: string[];
  time?: { column: number; unit: number };
  period?: number;
}

export function cellsOf(line: string, delimiter: string): string[] {
  if (!line.includes('"')) return line.split(delimiter).map((cell) => cell.trim());
  try {
    return (parse(line, { delimiter, trim: true, relax_quotes: true }) as string[][])[0].map((cell) => cell.trim());
  } catch {
    return [line];
  }
}

/** A comment, or a line with no value in it. */
export function isFiller(line: string): boolean {
  return /^[\s"]*(?:[;#]|\/\/)|^[\s,;|"]*$/.test(line);
}

export function levelOf(cell = ""): number | undefined {
  if (cell === "0" || cell === "1") return Number(cell);
  return /^(0[.,]0+|false|low)$/i.test(cell) ? 0 : /^(1[.,]0+|true|high)$/i.test(cell) ? 1 : undefined;
}

function delimiterOf(line: string): string | undefined {
  const levelCount = (delimiter: string): number =>
    cellsOf(line, delimiter).filter((cell) => levelOf(cell) !== undefined).length;
  return DELIMITERS.find((delimiter) => levelCount(delimiter) >= 2);
}

function isTimeHeading(heading: string): boolean {
  return /^(time|t\b)|seconds$/i.test(heading);
}

/** sigrok counts its times in the largest of s, ms, us, ns and ps that is no longer than one sample. */
function unitOfTimes(heading: string, period?: number): number | undefined {
  const named = /[[(]\s*(\S+?)\s*[\])]|[_ ](\w+)$/.exec(heading);
  if (named) return timeUnit(named[1] ?? named[2]);
  return timeUnit(heading) ?? (period ? 1000 ** Math.floor(Math.log10(period) / 3 + 1e-9) : 1e9);
}

function describe(before: string[], firstRow: string, delimiter: string, givenPeriod?: number): CsvLayout {
  const width = cellsOf(firstRow, delimiter).length;
  if (width > MOST_CHANNELS) throw new InputError(`there are more channels than the limit of ${MOST_CHANNELS}`);
  const comments = before.filter(isFiller).join("\n").replace(/"/g, "");
  const period = givenPeriod ?? statedPeriod(comments);
  const candidates = before.filter((line) => !isFiller(line)).map((line) => cellsOf(line, delimiter));
  const wide = candidates.filter(({ length }) => length >= width);
  // A row of units may stand under the one with the names.
  const headings = wide.findLast((cells) => cells.some(isTimeHeading)) ?? wide.at(-1) ?? [];
  if (!headings.length && candidates.at(-1)?.length === width - 1) {
    throw new InputError(`the rows have one more column than the heading; are decimal commas mixed with commas?`);
  }
  const column = headings.findIndex(isTimeHeading);
  const unit = column < 0 ? undefined : unitOfTimes(headings[column], period);
  if (column >= 0 && !unit)
    throw new InputError(`the unit of the column "${headings[column]}" is not one of s, ms, us and ns`);
  if (column < 0 && !period)
    throw new InputError(
      "the CSV has neither a Time column nor a sample rate; give one with --rate, such as --rate 1MHz",
    );

  // sigrok heads each column "logic", and has the names in a comment.
  const listed =
    /Channels \([^)]*\):(.*)/i
      .exec(comments)?.[1]
      .split(/[,;\t]/)
      .map((name) => name.trim()) ?? [];
  const columns = Array.from({ length: width }, (_, index) => {
    const heading = headings[index] ?? "logic";
    return heading.toLowerCase() === "logic" ? listed.shift() || String(index) : heading;
  });
  return { delimiter, preamble: before.length, columns, period, time: unit ? { column, unit } : undefined };
}

export function readCsvLayout(file: string, givenPeriod?: number): CsvLayout {
  const before: string[] = [];
  for (const line of textLines(file)) {
    const delimiter = isFiller(line) || /^\W*time/i.test(line) ? undefined : delimiterOf(line);
    if (delimiter) return describe(before, line, delimiter, givenPeriod);
    if (before.push(line) > MOST_LINES_BEFORE_DATA) break;
  }
  throw new InputError("this is not a sigrok session, a VCD or a logic analyser's CSV: it has no rows of 0s and 1s");
}
