// Plays a recording into a display, in two passes: one to learn how it begins, and one to judge it.
import { BACKPACKS, backpacksOn, findBackpack } from "../../config/backpacks";
import { InputError } from "../../config/errors";
import { addressText } from "../../config/hex";
import { eightBitHint, partsFor } from "../../config/i2c-parts";
import { possibleChips } from "../../config/lights";
import { Display } from "../display/display";
import { assignChannels } from "./channels";
import { feed } from "./feed";
import { I2cTraffic } from "./i2c-traffic";
import { recordedLight } from "./lights";
import { assumeOpening } from "./opening";
import { PeriodFinder } from "./period";
import { resolutionOf } from "./resolution";
import type { Assignment } from "./channels";
import type { I2cHints } from "./feed";
import type { Transfer } from "./opening";
import type { Recording } from "./recording";
import type { Panel } from "../../config/panels";
import type { BackpackName, LightChipOptions } from "../../firmware/api";
import type { Operation, Rule } from "../display/journal";

const OPENING_TRANSFERS = 200;
/** In nanoseconds: later times cannot be told apart exactly. */
const LATEST_TIME = 100 * 86400e9;
const NOMINAL_OSCILLATOR = 1;

export interface ReplayOptions extends I2cHints, LightChipOptions {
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

/** The backpack that a recording's writes were surely meant for, and a note if they may have been meant for another. */
function recognise({ suspicion, controllerHint }: I2cTraffic): { backpack?: BackpackName; notes: string[] } {
  if (!suspicion) return { notes: controllerHint };
  const { part, address, certain } = suspicion;
  const backpack = backpacksOn("i2c").find((name) => BACKPACKS[name].chip === part.name);
  const writes = `the writes to ${addressText(address)} begin with register numbers`;
  if (certain) return { backpack, notes: [`${writes}: it is ${part.title}, and is read as the backpack ${backpack}`] };
  return {
    notes: [`${writes}, so it may be ${part.title}; it is read as a PCF8574, or else give --backpack ${backpack}`],
  };
}

/** A backpack that belongs on the other serial bus says nothing about this recording. */
function suits({ backpack }: ReplayOptions, { bus }: Assignment): boolean {
  return typeof backpack !== "string" || backpacksOn(bus === "i2c" ? "i2c" : "spi").includes(backpack);
}

function nothingWritten(bus: string, { answered, controllerHint }: I2cTraffic, address?: number): InputError {
  const heard = answered.size ? `; devices answer at ${[...answered].map(addressText).join(", ")}` : "";
  const advice = eightBitHint(address) ?? controllerHint[0] ?? "check --map and --panel";
  return new InputError(`nothing is written to a display in this recording, read as ${bus}${heard}; ${advice}`);
}

export async function replay(recording: Recording, panel: Panel, options: ReplayOptions): Promise<Replayed> {
  const assignment = assignChannels(recording, options.map);
  if (!suits(options, assignment)) return replay(recording, panel, { ...options, backpack: undefined });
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
  const named = panel.nativeI2c || findBackpack({ bus: "i2c", backpack: options.backpack }).chip !== "PCF8574";
  const found = named ? { notes: [] } : recognise(traffic);
  if (found.backpack) {
    const again = await replay(recording, panel, { ...options, backpack: found.backpack });
    return { ...again, notes: [...found.notes, ...again.notes] };
  }
  const notes = [...(recording.notes ?? []), ...found.notes];
  if (openings.every(({ length }) => length === 0)) throw nothingWritten(assignment.bus, traffic, options.address);

  const display = new Display(panel, NOMINAL_OSCILLATOR);
  const period = recording.period ?? finder.period;
  display.journal.onOperation = options.onOperation;
  const twoLines = panel.rows > 1 || panel.split;
  const midStream = display.chips.map((chip, index) =>
    assumeOpening(Object.assign(chip, { serial: scratch.chips[index].serial }), openings[index], twoLines),
  );
  const light = recordedLight(display, possibleChips(panel, options), midStream.includes(true));
  const judge = feed(display, assignment, { ...options, light });
  let largest = 0;
  await recording.read(used, (time, levels) => {
    // Times that keep so many significant digits grow coarser as they grow.
    largest = Math.max(largest, Math.abs(time));
    display.journal.resolution = resolutionOf(period, recording.rounding?.(largest) ?? recording.tick);
    judge(time, levels);
  });
  notes.push(...traffic.overRating(partsFor(panel, options.backpack), display.journal.resolution));
  if (display.journal.undecided.has("PWEH") && assignment.bus === "parallel")
    notes.push("the times are too coarse to measure the pulses on E; if the recording lacks one, the glass is wrong");
  // A fault shorter than a sample leaves no trace, however clean the samples look.
  for (const [rule, limit] of assignment.bus === "parallel" ? Object.entries(panel.timing) : []) {
    if (rule !== "tDDR" && limit > 0 && limit < display.journal.resolution) display.journal.undecided.add(rule as Rule);
  }
  return { display, bus: assignment.bus, midStream: midStream.includes(true), notes };
}
