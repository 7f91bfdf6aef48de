// Plays a recording into a display, in two passes: one to learn how it begins, and one to judge it.
import { InputError } from "../../config/errors";
import { Display } from "../display/display";
import { assignChannels } from "./channels";
import { feed } from "./feed";
import { assumeOpening } from "./opening";
import { PeriodFinder } from "./period";
import type { Assignment } from "./channels";
import type { I2cHints } from "./feed";
import type { Transfer } from "./opening";
import type { Recording } from "./recording";
import type { Panel } from "../../config/panels";
import type { Operation, Rule } from "../display/journal";

const OPENING_TRANSFERS = 200;
/** In nanoseconds: later times cannot be told apart exactly. */
const LATEST_TIME = 100 * 86400e9;
const NOMINAL_OSCILLATOR = 1;

export interface ReplayOptions extends I2cHints {
  map?: string;
  onOperation?: (operation: Operation) => void;
}

export interface Replayed {
  display: Display;
  bus: Assignment["bus"];
  /** It began after the display had been initialised, so the modes and the first position are assumed. */
  midStream: boolean;
}

export async function replay(recording: Recording, panel: Panel, options: ReplayOptions): Promise<Replayed> {
  const assignment = assignChannels(recording.channels, options.map);
  const used = Object.values(assignment.channelOf) as number[];

  const scratch = new Display(panel);
  const openings = scratch.chips.map((chip) => {
    const transfers: Transfer[] = [];
    chip.endRead = () => undefined;
    chip.write = (time, rs, lines) =>
      void (transfers.length < OPENING_TRANSFERS && transfers.push({ time, rs, lines }));
    return transfers;
  });
  const finder = new PeriodFinder(recording.tick);
  const survey = feed(scratch, assignment, options);
  await recording.read(used, (time, levels) => {
    if (!(Math.abs(time) <= LATEST_TIME)) throw new InputError("a time is past the limit of 100 days");
    finder.add(time);
    if (openings.some(({ length }) => length < OPENING_TRANSFERS)) survey(time, levels);
  });
  if (openings.every(({ length }) => length === 0)) {
    throw new InputError(
      `nothing is written to a display in this recording, read as ${assignment.bus}; check --map and --panel`,
    );
  }

  const display = new Display(panel, NOMINAL_OSCILLATOR);
  display.journal.resolution = recording.period ?? finder.period;
  display.journal.onOperation = options.onOperation;
  const twoLines = panel.rows > 1 || panel.split;
  const midStream = display.chips.map((chip, index) =>
    assumeOpening(Object.assign(chip, { serial: scratch.chips[index].serial }), openings[index], twoLines),
  );
  await recording.read(used, feed(display, assignment, options));
  // A fault shorter than a sample leaves no trace, however clean the samples look.
  for (const [rule, limit] of assignment.bus === "parallel" ? Object.entries(panel.timing) : []) {
    if (rule !== "tDDR" && limit > 0 && limit < display.journal.resolution) display.journal.undecided.add(rule as Rule);
  }
  return { display, bus: assignment.bus, midStream: midStream.includes(true) };
}
