// Keys on a chain of resistors, which puts a voltage of its own on one pin for each.
import { refuse } from "../support/checks";
import { pinOf } from "./contact";
import { KEY_NAMES, keysIn } from "./names";
import { polled } from "./polling";
import type { Key, Keys, LadderLevels, LadderName, LadderOptions } from "../api/input";

/** In milliseconds. */
const PERIOD = 15;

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

export function ladder(given: Pin, options?: LadderOptions): Keys {
  const pin = pinOf("pin", given);
  const choice = (options && options.levels) || "dfrobot-1.0";
  const levels: LadderLevels = Object.assign({ none: 1 }, typeof choice == "object" ? choice : preset(choice));
  const names: (Key | "none")[] = keysIn("levels", levels, KEY_NAMES + ", none");
  names.forEach((name) => {
    const level = levels[name];
    if (typeof level != "number" || !(level >= 0 && level <= 1)) refuse("levels." + name, "from 0 to 1", level);
  });
  // From the top down, since that is where a shield rests. Each key reaches half-way to the next.
  names.sort((one, other) => (levels[one]! < levels[other]! ? 1 : -1));
  const floors = names.map((name, index) => (names[index + 1] ? (levels[name]! + levels[names[index + 1]]!) / 2 : -1));

  return polled(() => {
    const level = analogRead(pin);
    let index = 0;
    while (level < floors[index]) index++;
    return names[index] == "none" ? undefined : (names[index] as Key);
  }, PERIOD);
}
