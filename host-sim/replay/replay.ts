// Plays a recording into a display, in two passes: one to learn how it begins, and one to judge it.
import { InputError } from "../../config/errors";
import { eightBitHint, partsFor } from "../../config/i2c-parts";
import { hex } from "../display/describe";
import { Display } from "../display/display";
import { assignChannels } from "./channels";
import { feed } from "./feed";
import { I2cTraffic } from "./i2c-traffic";
import { assumeOpening } from "./opening";
import { PeriodFinder } from "./period";
import { resolutionOf } from "./resolution";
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
  /** What was assumed, and what may make the glass wrong. */
  notes: string[];
}

/** Refuses writes that were surely meant for a chip with no decoder here, and returns a note if they may have been. */
function checkPart({ suspicion }: I2cTraffic): string[] {
  if (!suspicion) return [];
  const { part, address, certain } = suspicion;
  const writes = `the writes to 0x${hex(address)} begin with register numbers`;
  if (certain)
    throw new InputError(`${writes}: it is ${part.title}, not a PCF8574, and replay cannot decode that chip`);
  return [`${writes}, so it may be ${part.title}; it is read as a PCF8574, and if it is not, the glass is wrong`];
}

function nothingWritten(bus: string, { answered }: I2cTraffic, address?: number): InputError {
  const heard = answered.size ? `; devices answer at ${[...answered].map((each) => `0x${hex(each)}`).join(", ")}` : "";
  const advice = eightBitHint(address) ?? "check --map and --panel";
  return new InputError(`nothing is written to a display in this recording, read as ${bus}${heard}; ${advice}`);
}

export async function replay(recording: Recording, panel: Panel, options: ReplayOptions): Promise<Replayed> {
  const assignment = assignChannels(recording, options.map);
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
  const traffic = new I2cTraffic();
  const survey = feed(scratch, assignment, { ...options, traffic });
  await recording.read(used, (time, levels) => {
    if (!(Math.abs(time) <= LATEST_TIME))
      throw new InputError(
        "a time is past the limit of 100 days; is the unit of time (s, ms, us or ns) stated, and right?",
      );
    finder.add(time);
    if (openings.some(({ length }) => length < OPENING_TRANSFERS)) survey(time, levels);
  });
  const notes = [...(recording.notes ?? []), ...checkPart(traffic)];
  if (openings.every(({ length }) => length === 0)) throw nothingWritten(assignment.bus, traffic, options.address);

  const display = new Display(panel, NOMINAL_OSCILLATOR);
  const period = recording.period ?? finder.period;
  display.journal.onOperation = options.onOperation;
  const twoLines = panel.rows > 1 || panel.split;
  const midStream = display.chips.map((chip, index) =>
    assumeOpening(Object.assign(chip, { serial: scratch.chips[index].serial }), openings[index], twoLines),
  );
  const judge = feed(display, assignment, options);
  let largest = 0;
  await recording.read(used, (time, levels) => {
    // Times that keep so many significant digits grow coarser as they grow.
    largest = Math.max(largest, Math.abs(time));
    display.journal.resolution = resolutionOf(period, recording.rounding?.(largest) ?? recording.tick);
    judge(time, levels);
  });
  notes.push(...traffic.overRating(partsFor(panel), display.journal.resolution));
  if (display.journal.undecided.has("PWEH") && assignment.bus === "parallel")
    notes.push("the times are too coarse to measure the pulses on E; if the recording lacks one, the glass is wrong");
  // A fault shorter than a sample leaves no trace, however clean the samples look.
  for (const [rule, limit] of assignment.bus === "parallel" ? Object.entries(panel.timing) : []) {
    if (rule !== "tDDR" && limit > 0 && limit < display.journal.resolution) display.journal.undecided.add(rule as Rule);
  }
  return { display, bus: assignment.bus, midStream: midStream.includes(true), notes };
}
