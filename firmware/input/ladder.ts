// Keys on a chain of resistors, which puts a voltage of its own on one pin for each.
import { refuse } from "../support/checks";
import { pinOf } from "./contact";
import { KEY_NAMES, keysIn } from "./names";
import { polled } from "./polling";
import type { Key, Keys, LadderLevels, LadderName, LadderOptions } from "../api/input";

/** In milliseconds. */
const PERIOD = 15;

interface Rung {
  level: number;
  key?: Key;
}

/** The revisions of the keypad shield. No one set of limits serves all: 0.40 is Down on one and Left on another. */
function preset(name: LadderName): LadderLevels {
  const shields = {
    "dfrobot-1.0": [0.14, 0.32, 0.49, 0.72],
    "dfrobot-1.1": [0.2, 0.4, 0.61, 0.81],
    clone: [0.1, 0.25, 0.39, 0.62],
    cytron: [0.5, 0.67, 0.75, 0.8],
  };
  const known = Object.keys(shields);
  if (!known.includes(name)) refuse("levels", known.join(" or "), name);
  const shield = shields[name];
  return { right: 0, up: shield[0], down: shield[1], left: shield[2], select: shield[3] };
}

/**
 * When the shield is not named. A key of the commonest is taken for the same key on the others, but for two levels
 * on which they disagree. Those give no key, rather than Select for Left.
 */
function anyShield(): Rung[] {
  return rungsOf(preset("dfrobot-1.0")).concat({ level: 0.4 }, { level: 0.61 });
}

function rungsOf(given: LadderLevels): Rung[] {
  const levels: LadderLevels = Object.assign({ none: 1 }, given);
  return keysIn("levels", levels, KEY_NAMES + ", none").map((name: Key | "none") => {
    const level = levels[name]!;
    if (typeof level != "number" || !(level >= 0 && level <= 1)) refuse("levels." + name, "from 0 to 1", level);
    return name == "none" ? { level } : { level, key: name };
  });
}

export function ladder(given: Pin, options?: LadderOptions): Keys {
  const pin = pinOf("pin", given);
  const levels = options && options.levels;
  const rungs = levels ? rungsOf(typeof levels == "object" ? levels : preset(levels)) : anyShield();
  // From the top down, since that is where a shield rests. Each key reaches half-way to the next.
  rungs.sort((one, other) => (one.level < other.level ? 1 : -1));
  const floors = rungs.map((rung, index) => (rungs[index + 1] ? (rung.level + rungs[index + 1].level) / 2 : -1));

  return polled(() => {
    const level = analogRead(pin);
    let index = 0;
    while (level < floors[index]) index++;
    return rungs[index].key;
  }, PERIOD);
}
