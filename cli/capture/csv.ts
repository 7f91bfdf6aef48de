// CSV from sigrok, with a row for every sample, and from Saleae, with a row for every change.
import { InputError } from "../../config/errors";
import { cellsOf, isFiller, levelOf, readCsvLayout } from "./csv-layout";
import { Rounding } from "./csv-numbers";
import { textChunks } from "./text-file";
import { timeUnit } from "./units";
import type { CsvLayout } from "./csv-layout";
import type { Recording, SampleHandler } from "../../host-sim/replay/recording";

/** Times in an unknown unit still give the order of events. They are counted in this many nanoseconds. */
const NOMINAL_UNIT = 1;

function readRows(
  file: string,
  { delimiter, preamble, columns, time, period }: CsvLayout,
  used: number[],
  onSample: SampleHandler,
): void {
  const levels = new Uint8Array(columns.length);
  let lineNumber = 0;
  let samples = 0;
  let lastTime = -Infinity;
  let lastRow: string | undefined;

  function fail(problem: string): never {
    throw new InputError(`line ${lineNumber}: ${problem}`);
  }

  function timeOf(cells: string[]): number {
    if (!time) return samples * period!;
    const cell = cells[time.column];
    const number = time.read(cell);
    const unit = number?.suffix ? timeUnit(number.suffix) : (time.unit ?? NOMINAL_UNIT);
    if (!number || !unit)
      fail(`the time "${cell.slice(0, 40)}" is not a plain number; export times in seconds from the start`);
    return number.value * unit;
  }

  function readRow(line: string): void {
    const cells = cellsOf(line, delimiter);
    if (cells.length < columns.length)
      fail(`only ${cells.length} of ${columns.length} columns; is the file cut short?`);
    if (cells.slice(columns.length).some(Boolean))
      fail(`${cells.length} columns where there were ${columns.length}; are decimal commas mixed with commas?`);
    const now = timeOf(cells);
    if (now < lastTime) fail("the time goes backwards; the rows must be in order");
    let changed = samples++ === 0;
    for (const column of used) {
      const level =
        levelOf(cells[column]) ?? fail(`"${cells[column].slice(0, 20)}" under ${columns[column]} is not 0 or 1`);
      changed ||= level !== levels[column];
      levels[column] = level;
    }
    lastTime = now;
    if (changed) onSample(now, levels);
  }

  for (const chunk of textChunks(file)) {
    for (let at = 0; at < chunk.length;) {
      lineNumber++;
      // Nearly every row of a sigrok export repeats the one before.
      if (lastRow && chunk.startsWith(lastRow, at)) {
        samples++;
        at += lastRow.length;
        continue;
      }
      const line = chunk.slice(at, (at = chunk.indexOf("\n", at) + 1));
      if (lineNumber <= preamble || isFiller(line)) continue;
      readRow(line.slice(0, -1));
      lastRow = line;
    }
  }
}

export function openCsv(file: string, period?: number): Recording {
  const layout = readCsvLayout(file, period);
  // The times are no channel, so that --map counts channels as the analyser does.
  const columnOf = layout.columns.map((_, column) => column).filter((column) => column !== layout.time?.column);
  const channelLevels = new Uint8Array(columnOf.length);
  const { time: times } = layout;
  const unit = times?.unit ?? NOMINAL_UNIT;
  const rounding = new Rounding();
  return {
    channels: columnOf.map((column) => layout.columns[column]),
    period: layout.period,
    tick: times?.unit ? Math.max(times.place * unit, 1) : 1,
    rounding: times && ((time) => (times.unit ? rounding.at(time / unit) * unit : Infinity)),
    notes: times?.note ? [times.note] : [],
    read: async (used, onSample) =>
      readRows(
        file,
        layout,
        used.map((channel) => columnOf[channel]),
        (time, levels) => {
          for (const channel of used) channelLevels[channel] = levels[columnOf[channel]];
          rounding.add(time / unit);
          onSample(time, channelLevels);
        },
      ),
  };
}
