// Measures the keys of a keypad shield, which its owner holds down one by one.
import { setTimeout as pause } from "node:timers/promises";
import { checkPins, withChipPins } from "../../config/board-pins";
import { pin as checkPinName } from "../../config/checks";
import { InputError } from "../../config/errors";
import { LEAST_GAP } from "../../config/input";
import type { Finding } from "./finding";
import type { Input } from "../../config/input";
import type { Setup } from "../../config/setup";
import type { Key, LadderLevels } from "../../firmware/api";
import type { Link } from "../link/link";

const SHIELD_KEYS: Key[] = ["right", "up", "down", "left", "select"];
const SAMPLES = 16;
const POLL_MS = 20;
const PATIENCE_MS = 15_000;
/** A pin whose readings spread further than this has nothing on it, or a key on its way. */
const STEADY = 0.04;
/** A key must differ from the others by this much. It leaves room for the rounding of what is printed. */
const DISTINCT = LEAST_GAP + 0.015;

/** The setup with the ladder that `--ladder` asks for. */
export function withLadder(setup: Setup, flag?: string | true): Setup {
  if (flag === true && !setup.input?.ladder)
    throw new InputError("--ladder: give the keys' pin, since the config has no input.ladder");
  if (typeof flag !== "string") return setup;
  checkPinName("--ladder", flag);
  const changed = withChipPins({ ...setup, input: { ...setup.input, ladder: flag } });
  checkPins(changed);
  return changed;
}

/** Nothing, unless the level is steady. */
async function levelOf(link: Link, pin: string): Promise<number | undefined> {
  const samples = await link.ask<number[]>(`new Array(${SAMPLES}).fill(0).map(function(){return analogRead(${pin})})`);
  const mean = samples.reduce((sum, sample) => sum + sample) / SAMPLES;
  return Math.max(...samples) - Math.min(...samples) > STEADY ? undefined : Math.round(mean * 100) / 100;
}

/** The first level that fits and is read twice running. Nothing, if none comes in time. */
async function awaitLevel(link: Link, pin: string, fits: (level: number) => boolean): Promise<number | undefined> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let last: number | undefined; Date.now() < deadline; await pause(POLL_MS)) {
    const level = await levelOf(link, pin);
    if (level !== undefined && last !== undefined && Math.abs(level - last) < LEAST_GAP && fits(level)) return level;
    last = level;
  }
  return undefined;
}

async function measureKeys(
  link: Link,
  pin: string,
  none: number,
): Promise<{ findings: Finding[]; levels: LadderLevels }> {
  const findings: Finding[] = [];
  const levels: LadderLevels = {};
  const isResting = (level: number): boolean => Math.abs(level - none) < DISTINCT;
  for (const key of SHIELD_KEYS) {
    console.log(`Hold ${key} ...`);
    const level = await awaitLevel(link, pin, (each) => !isResting(each));
    if (level === undefined) {
      findings.push({
        level: "problem",
        text: `ladder: ${key} did not move ${pin}; a shield's 5 V must be divided down to 3.3 V, or its highest keys are lost`,
      });
      continue;
    }
    console.log(`  ${level.toFixed(2)}; let go`);
    const twin = Object.entries(levels).find(([, other]) => Math.abs(other - level) < DISTINCT);
    if (twin) findings.push({ level: "problem", text: `ladder: ${key} reads the same as ${twin[0]}` });
    else levels[key] = level;
    await awaitLevel(link, pin, isResting);
  }
  console.log();
  return { findings, levels };
}

/** Looks at the ladder's resting level, and if asked to `measure`, at each key. Returns the input that fits. */
export async function examineLadder(
  link: Link,
  { input }: Setup,
  measure: boolean,
): Promise<{ findings: Finding[]; input?: Input }> {
  const pin = input?.ladder;
  if (!pin) return { findings: [], input };
  const none = await levelOf(link, pin);
  if (none === undefined)
    return { findings: [{ level: "problem", text: `ladder: the level on ${pin} wanders; is it connected?` }], input };
  const resting = `ladder: ${pin} rests at ${none.toFixed(2)}`;
  if (!measure) {
    const expected = (typeof input.levels === "object" ? input.levels.none : undefined) ?? 1;
    const level = Math.abs(none - expected) < STEADY ? "ok" : "warning";
    return { findings: [{ level, text: `${resting}; "charlcd doctor --ladder" measures its keys` }], input };
  }
  const { findings, levels } = await measureKeys(link, pin, none);
  const found = Object.keys(levels);
  if (!found.length) return { findings, input };
  findings.unshift({ level: "ok", text: `${resting}; the config below has the levels of ${found.join(", ")}` });
  return { findings, input: { ...input, levels: { ...levels, none } } };
}
